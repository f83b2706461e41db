<?xml version="1.0" encoding="UTF-8"?>
<!-- From movement records to block capacity to a freight train plan, in the background. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>rail:TrainFormation</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>stations</ows:Identifier>
      <wps:Reference mimeType="text/xml" method="GET"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:stations"/>
    </wps:Input>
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
      <ows:Identifier>demands</ows:Identifier>
      <wps:Reference mimeType="text/xml" method="GET"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:demands"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>timeLimit</ows:Identifier>
      <wps:Data><wps:LiteralData>30</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument storeExecuteResponse="true" status="true">
      <wps:Output mimeType="application/json"><ows:Identifier>summary</ows:Identifier></wps:Output>
      <wps:Output mimeType="application/json"><ows:Identifier>trains</ows:Identifier></wps:Output>
      <wps:Output mimeType="application/json"><ows:Identifier>warnings</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
