<?xml version="1.0" encoding="UTF-8"?>
<!-- From movement records to what limits each route, in one request. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>rail:RouteCapacity</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>blocks</ows:Identifier>
      <wps:Reference mimeType="text/xml" method="POST" xlink:href="http://geoserver/wps">
        <wps:Body>
          <wps:Execute service="WPS" version="1.0.0">
            <ows:Identifier>rail:BlockCapacity</ows:Identifier>
            <wps:DataInputs>
              <wps:Input>
                <ows:Identifier>blocks</ows:Identifier>
                <wps:Reference mimeType="text/xml" method="POST" xlink:href="http://geoserver/wps">
                  <wps:Body>
                    <wps:Execute service="WPS" version="1.0.0">
                      <ows:Identifier>rail:TrafficStatistics</ows:Identifier>
                      <wps:DataInputs>
                        <wps:Input>
                          <ows:Identifier>blocks</ows:Identifier>
                          <wps:Reference mimeType="text/xml" method="GET"
                              xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:blocks"/>
                        </wps:Input>
                        <wps:Input>
                          <ows:Identifier>records</ows:Identifier>
                          <wps:Reference mimeType="text/xml" method="GET"
                              xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:records"/>
                        </wps:Input>
                      </wps:DataInputs>
                      <wps:ResponseForm>
                        <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0"><ows:Identifier>blocks</ows:Identifier></wps:RawDataOutput>
                      </wps:ResponseForm>
                    </wps:Execute>
                  </wps:Body>
                </wps:Reference>
              </wps:Input>
            </wps:DataInputs>
            <wps:ResponseForm>
              <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0"><ows:Identifier>blocks</ows:Identifier></wps:RawDataOutput>
            </wps:ResponseForm>
          </wps:Execute>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>stations</ows:Identifier>
      <wps:Reference mimeType="text/xml" method="POST" xlink:href="http://geoserver/wps">
        <wps:Body>
          <wps:Execute service="WPS" version="1.0.0">
            <ows:Identifier>rail:StationCapacity</ows:Identifier>
            <wps:DataInputs>
              <wps:Input>
                <ows:Identifier>stations</ows:Identifier>
                <wps:Reference mimeType="text/xml" method="GET"
                    xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:stations"/>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>traffic</ows:Identifier>
                <wps:Reference mimeType="text/xml" method="GET"
                    xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:traffic"/>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>movements</ows:Identifier>
                <wps:Reference mimeType="text/xml" method="GET"
                    xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:movements"/>
              </wps:Input>
            </wps:DataInputs>
            <wps:ResponseForm>
              <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0"><ows:Identifier>stations</ows:Identifier></wps:RawDataOutput>
            </wps:ResponseForm>
          </wps:Execute>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>fleet</ows:Identifier>
      <wps:Reference mimeType="text/xml" method="GET"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:fleet"/>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv"><ows:Identifier>routes</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
