<?xml version="1.0" encoding="UTF-8"?>
<!-- Rates blocks from movement records, and publishes them as a new layer. It needs GeoServer, a login
     that may write, and a store rail:results. The name must be new each time. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>gs:Import</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>features</ows:Identifier>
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
      <ows:Identifier>workspace</ows:Identifier>
      <wps:Data><wps:LiteralData>rail</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>store</ows:Identifier>
      <wps:Data><wps:LiteralData>results</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>name</ows:Identifier>
      <wps:Data><wps:LiteralData>capacity_DATE</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>srs</ows:Identifier>
      <wps:Data><wps:LiteralData>EPSG:4326</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput><ows:Identifier>layerName</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
