<?xml version="1.0" encoding="UTF-8"?>
<!-- Rates the published layer rail:blocks, and returns it as GeoJSON. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>rail:BlockCapacity</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>blocks</ows:Identifier>
      <wps:Reference mimeType="text/xml" method="GET"
          xlink:href="http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=rail:blocks"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>speedKmh</ows:Identifier>
      <wps:Data><wps:LiteralData>45</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>closedMinutes</ows:Identifier>
      <wps:Data><wps:LiteralData>180</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json"><ows:Identifier>blocks</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
