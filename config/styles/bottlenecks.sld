<?xml version="1.0" encoding="UTF-8"?>
<!-- For blocks that have critical. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>rail:blocks</Name>
    <UserStyle>
      <Title>Bottlenecks</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Other blocks</Title>
          <ElseFilter/>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#9e9e9e</CssParameter>
              <CssParameter name="stroke-width">2</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Bottleneck</Title>
          <ogc:Filter>
            <!-- A store may hold the flag as true, 1 or T. -->
            <ogc:PropertyIsEqualTo>
              <ogc:Function name="parseBoolean"><ogc:PropertyName>critical</ogc:PropertyName></ogc:Function>
              <ogc:Literal>true</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#a50026</CssParameter>
              <CssParameter name="stroke-width">7</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
          <TextSymbolizer>
            <Label><ogc:PropertyName>from_stn</ogc:PropertyName><![CDATA[ - ]]><ogc:PropertyName>to_stn</ogc:PropertyName></Label>
            <Font><CssParameter name="font-size">12</CssParameter><CssParameter name="font-weight">bold</CssParameter></Font>
            <LabelPlacement>
              <PointPlacement>
                <Displacement><DisplacementX>10</DisplacementX><DisplacementY>8</DisplacementY></Displacement>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius>2</Radius></Halo>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
