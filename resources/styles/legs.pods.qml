<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis labelsEnabled="0" version="3.22.16-Białowieża" styleCategories="Symbology|Labeling|Temporal">
 <temporal limitMode="0" startField="" durationField="" enabled="1" endExpression="" startExpression="" durationUnit="min" fixedDuration="0" accumulate="0" mode="5" endField="">
  <fixedRange>
   <start></start>
   <end></end>
  </fixedRange>
 </temporal>
 <renderer-v2 type="RuleRenderer" referencescale="-1" enableorderby="0" forceraster="0" symbollevels="0">
  <rules key="root">
   <rule filter="&quot;kind&quot; = 'wait' AND with_variable('now', (epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))), &quot;depart_s&quot; &lt;= @now AND @now &lt; &quot;arrive_s&quot;)" symbol="0" label="Waiting" key="rule0"/>
   <rule filter="&quot;kind&quot; = 'charge' AND with_variable('now', (epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))), &quot;depart_s&quot; &lt;= @now AND @now &lt; &quot;arrive_s&quot;)" symbol="1" label="Charging" key="rule1"/>
   <rule filter="&quot;kind&quot; IN ('empty', 'pull_out', 'pull_in') AND with_variable('now', (epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))), &quot;depart_s&quot; &lt;= @now AND @now &lt; &quot;arrive_s&quot;)" symbol="2" label="Empty" key="rule2"/>
   <rule filter="&quot;kind&quot; = 'loaded' AND with_variable('now', (epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))), &quot;depart_s&quot; &lt;= @now AND @now &lt; &quot;arrive_s&quot;)" symbol="3" label="Loaded" key="rule3"/>
  </rules>
  <symbols>
   <symbol type="line" force_rhr="0" clip_to_extent="0" alpha="1" name="0">
    <data_defined_properties>
     <Option type="Map">
      <Option type="QString" name="name" value=""/>
      <Option name="properties"/>
      <Option type="QString" name="type" value="collection"/>
     </Option>
    </data_defined_properties>
    <layer class="GeometryGenerator" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option type="QString" name="SymbolType" value="Marker"/>
      <Option type="QString" name="geometryModifier" value="if(&quot;length_m&quot; > 0, line_interpolate_point($geometry, length($geometry) * ((epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))) - &quot;depart_s&quot;) / (&quot;arrive_s&quot; - &quot;depart_s&quot;)), start_point($geometry))"/>
      <Option type="QString" name="units" value="MapUnit"/>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option type="QString" name="name" value=""/>
       <Option name="properties"/>
       <Option type="QString" name="type" value="collection"/>
      </Option>
     </data_defined_properties>
     <symbol type="marker" force_rhr="0" clip_to_extent="1" alpha="1" name="@0@0">
      <data_defined_properties>
       <Option type="Map">
        <Option type="QString" name="name" value=""/>
        <Option name="properties"/>
        <Option type="QString" name="type" value="collection"/>
       </Option>
      </data_defined_properties>
      <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
       <Option type="Map">
        <Option type="QString" name="angle" value="0"/>
        <Option type="QString" name="cap_style" value="square"/>
        <Option type="QString" name="color" value="154,160,166,255"/>
        <Option type="QString" name="horizontal_anchor_point" value="1"/>
        <Option type="QString" name="joinstyle" value="round"/>
        <Option type="QString" name="name" value="square"/>
        <Option type="QString" name="offset" value="0,0"/>
        <Option type="QString" name="offset_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="offset_unit" value="MM"/>
        <Option type="QString" name="outline_color" value="255,255,255,255"/>
        <Option type="QString" name="outline_style" value="solid"/>
        <Option type="QString" name="outline_width" value="0.4"/>
        <Option type="QString" name="outline_width_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="outline_width_unit" value="MM"/>
        <Option type="QString" name="scale_method" value="diameter"/>
        <Option type="QString" name="size" value="2.6"/>
        <Option type="QString" name="size_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="size_unit" value="MM"/>
        <Option type="QString" name="vertical_anchor_point" value="1"/>
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option type="QString" name="name" value=""/>
         <Option name="properties"/>
         <Option type="QString" name="type" value="collection"/>
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
   <symbol type="line" force_rhr="0" clip_to_extent="0" alpha="1" name="1">
    <data_defined_properties>
     <Option type="Map">
      <Option type="QString" name="name" value=""/>
      <Option name="properties"/>
      <Option type="QString" name="type" value="collection"/>
     </Option>
    </data_defined_properties>
    <layer class="GeometryGenerator" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option type="QString" name="SymbolType" value="Marker"/>
      <Option type="QString" name="geometryModifier" value="if(&quot;length_m&quot; > 0, line_interpolate_point($geometry, length($geometry) * ((epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))) - &quot;depart_s&quot;) / (&quot;arrive_s&quot; - &quot;depart_s&quot;)), start_point($geometry))"/>
      <Option type="QString" name="units" value="MapUnit"/>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option type="QString" name="name" value=""/>
       <Option name="properties"/>
       <Option type="QString" name="type" value="collection"/>
      </Option>
     </data_defined_properties>
     <symbol type="marker" force_rhr="0" clip_to_extent="1" alpha="1" name="@1@0">
      <data_defined_properties>
       <Option type="Map">
        <Option type="QString" name="name" value=""/>
        <Option name="properties"/>
        <Option type="QString" name="type" value="collection"/>
       </Option>
      </data_defined_properties>
      <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
       <Option type="Map">
        <Option type="QString" name="angle" value="0"/>
        <Option type="QString" name="cap_style" value="square"/>
        <Option type="QString" name="color" value="0,158,115,255"/>
        <Option type="QString" name="horizontal_anchor_point" value="1"/>
        <Option type="QString" name="joinstyle" value="round"/>
        <Option type="QString" name="name" value="diamond"/>
        <Option type="QString" name="offset" value="0,0"/>
        <Option type="QString" name="offset_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="offset_unit" value="MM"/>
        <Option type="QString" name="outline_color" value="255,255,255,255"/>
        <Option type="QString" name="outline_style" value="solid"/>
        <Option type="QString" name="outline_width" value="0.4"/>
        <Option type="QString" name="outline_width_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="outline_width_unit" value="MM"/>
        <Option type="QString" name="scale_method" value="diameter"/>
        <Option type="QString" name="size" value="3.6"/>
        <Option type="QString" name="size_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="size_unit" value="MM"/>
        <Option type="QString" name="vertical_anchor_point" value="1"/>
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option type="QString" name="name" value=""/>
         <Option name="properties"/>
         <Option type="QString" name="type" value="collection"/>
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
   <symbol type="line" force_rhr="0" clip_to_extent="0" alpha="1" name="2">
    <data_defined_properties>
     <Option type="Map">
      <Option type="QString" name="name" value=""/>
      <Option name="properties"/>
      <Option type="QString" name="type" value="collection"/>
     </Option>
    </data_defined_properties>
    <layer class="GeometryGenerator" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option type="QString" name="SymbolType" value="Marker"/>
      <Option type="QString" name="geometryModifier" value="if(&quot;length_m&quot; > 0, line_interpolate_point($geometry, length($geometry) * ((epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))) - &quot;depart_s&quot;) / (&quot;arrive_s&quot; - &quot;depart_s&quot;)), start_point($geometry))"/>
      <Option type="QString" name="units" value="MapUnit"/>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option type="QString" name="name" value=""/>
       <Option name="properties"/>
       <Option type="QString" name="type" value="collection"/>
      </Option>
     </data_defined_properties>
     <symbol type="marker" force_rhr="0" clip_to_extent="1" alpha="1" name="@2@0">
      <data_defined_properties>
       <Option type="Map">
        <Option type="QString" name="name" value=""/>
        <Option name="properties"/>
        <Option type="QString" name="type" value="collection"/>
       </Option>
      </data_defined_properties>
      <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
       <Option type="Map">
        <Option type="QString" name="angle" value="0"/>
        <Option type="QString" name="cap_style" value="square"/>
        <Option type="QString" name="color" value="230,159,0,255"/>
        <Option type="QString" name="horizontal_anchor_point" value="1"/>
        <Option type="QString" name="joinstyle" value="round"/>
        <Option type="QString" name="name" value="circle"/>
        <Option type="QString" name="offset" value="0,0"/>
        <Option type="QString" name="offset_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="offset_unit" value="MM"/>
        <Option type="QString" name="outline_color" value="255,255,255,255"/>
        <Option type="QString" name="outline_style" value="solid"/>
        <Option type="QString" name="outline_width" value="0.4"/>
        <Option type="QString" name="outline_width_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="outline_width_unit" value="MM"/>
        <Option type="QString" name="scale_method" value="diameter"/>
        <Option type="QString" name="size" value="2.9"/>
        <Option type="QString" name="size_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="size_unit" value="MM"/>
        <Option type="QString" name="vertical_anchor_point" value="1"/>
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option type="QString" name="name" value=""/>
         <Option name="properties"/>
         <Option type="QString" name="type" value="collection"/>
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
   <symbol type="line" force_rhr="0" clip_to_extent="0" alpha="1" name="3">
    <data_defined_properties>
     <Option type="Map">
      <Option type="QString" name="name" value=""/>
      <Option name="properties"/>
      <Option type="QString" name="type" value="collection"/>
     </Option>
    </data_defined_properties>
    <layer class="GeometryGenerator" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option type="QString" name="SymbolType" value="Marker"/>
      <Option type="QString" name="geometryModifier" value="if(&quot;length_m&quot; > 0, line_interpolate_point($geometry, length($geometry) * ((epoch(to_datetime(format_date(@map_start_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - if(@prt_day_zero_s IS NULL, round((epoch(to_datetime(format_date(depart_time, 'yyyy-MM-ddTHH:mm:ss.zzz') || 'Z')) / 1000 - &quot;depart_s&quot;) / 86400) * 86400, to_real(@prt_day_zero_s))) - &quot;depart_s&quot;) / (&quot;arrive_s&quot; - &quot;depart_s&quot;)), start_point($geometry))"/>
      <Option type="QString" name="units" value="MapUnit"/>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option type="QString" name="name" value=""/>
       <Option name="properties"/>
       <Option type="QString" name="type" value="collection"/>
      </Option>
     </data_defined_properties>
     <symbol type="marker" force_rhr="0" clip_to_extent="1" alpha="1" name="@3@0">
      <data_defined_properties>
       <Option type="Map">
        <Option type="QString" name="name" value=""/>
        <Option name="properties"/>
        <Option type="QString" name="type" value="collection"/>
       </Option>
      </data_defined_properties>
      <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
       <Option type="Map">
        <Option type="QString" name="angle" value="0"/>
        <Option type="QString" name="cap_style" value="square"/>
        <Option type="QString" name="color" value="0,114,178,255"/>
        <Option type="QString" name="horizontal_anchor_point" value="1"/>
        <Option type="QString" name="joinstyle" value="round"/>
        <Option type="QString" name="name" value="circle"/>
        <Option type="QString" name="offset" value="0,0"/>
        <Option type="QString" name="offset_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="offset_unit" value="MM"/>
        <Option type="QString" name="outline_color" value="255,255,255,255"/>
        <Option type="QString" name="outline_style" value="solid"/>
        <Option type="QString" name="outline_width" value="0.4"/>
        <Option type="QString" name="outline_width_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="outline_width_unit" value="MM"/>
        <Option type="QString" name="scale_method" value="diameter"/>
        <Option type="QString" name="size" value="3.5"/>
        <Option type="QString" name="size_map_unit_scale" value="3x:0,0,0,0,0,0"/>
        <Option type="QString" name="size_unit" value="MM"/>
        <Option type="QString" name="vertical_anchor_point" value="1"/>
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option type="QString" name="name" value=""/>
         <Option name="properties"/>
         <Option type="QString" name="type" value="collection"/>
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <blendMode>0</blendMode>
 <featureBlendMode>0</featureBlendMode>
 <layerGeometryType>1</layerGeometryType>
</qgis>
