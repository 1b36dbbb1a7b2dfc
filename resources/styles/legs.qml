<qgis labelsEnabled="0" styleCategories="Symbology|Labeling|Temporal" version="3.22.16-Białowieża">
 <temporal accumulate="0" durationField="" durationUnit="min" enabled="0" endExpression="" endField="" fixedDuration="0" limitMode="0" mode="0" startExpression="" startField="">
  <fixedRange>
   <start></start>
   <end></end>
  </fixedRange>
 </temporal>
 <renderer-v2 enableorderby="0" forceraster="0" referencescale="-1" symbollevels="0" type="singleSymbol">
  <symbols>
   <symbol alpha="1" clip_to_extent="0" force_rhr="0" name="0" type="line">
    <data_defined_properties>
     <Option type="Map">
      <Option name="name" type="QString" value=""></Option>
      <Option name="properties"></Option>
      <Option name="type" type="QString" value="collection"></Option>
     </Option>
    </data_defined_properties>
    <layer class="SimpleLine" enabled="1" locked="1" pass="0">
     <Option type="Map">
      <Option name="align_dash_pattern" type="QString" value="0"></Option>
      <Option name="capstyle" type="QString" value="flat"></Option>
      <Option name="customdash" type="QString" value="1.6;1.1"></Option>
      <Option name="customdash_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="customdash_unit" type="QString" value="MM"></Option>
      <Option name="dash_pattern_offset" type="QString" value="0"></Option>
      <Option name="dash_pattern_offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="dash_pattern_offset_unit" type="QString" value="MM"></Option>
      <Option name="draw_inside_polygon" type="QString" value="0"></Option>
      <Option name="joinstyle" type="QString" value="round"></Option>
      <Option name="line_color" type="QString" value="255,255,255,255"></Option>
      <Option name="line_style" type="QString" value="solid"></Option>
      <Option name="line_width" type="QString" value="1.2"></Option>
      <Option name="line_width_unit" type="QString" value="MM"></Option>
      <Option name="offset" type="QString" value="0"></Option>
      <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="offset_unit" type="QString" value="MM"></Option>
      <Option name="ring_filter" type="QString" value="0"></Option>
      <Option name="trim_distance_end" type="QString" value="0"></Option>
      <Option name="trim_distance_end_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="trim_distance_end_unit" type="QString" value="MM"></Option>
      <Option name="trim_distance_start" type="QString" value="0"></Option>
      <Option name="trim_distance_start_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="trim_distance_start_unit" type="QString" value="MM"></Option>
      <Option name="tweak_dash_pattern_on_corners" type="QString" value="0"></Option>
      <Option name="use_custom_dash" type="QString" value="0"></Option>
      <Option name="width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="name" type="QString" value=""></Option>
       <Option name="properties" type="Map">
        <Option name="enabled" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(@prt_tour_count IS NULL, maximum(&quot;tour_id&quot;), to_real(@prt_tour_count)) &lt;= 100 AND &quot;length_m&quot; > 0"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(if(@prt_tour_count IS NULL, maximum(&quot;tour_id&quot;), to_real(@prt_tour_count)) &lt;= 100, 0.3 + if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * (max(if(@prt_shown_tours IS NULL, (&quot;tour_id&quot; - 1) % 7, array_find(string_to_array(@prt_shown_tours), to_string(&quot;tour_id&quot;))), 0) % 14 + if(&quot;kind&quot; = 'loaded', 0.3, 0.78)), 0)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * if(&quot;kind&quot; = 'loaded', 0.48, 0.3) * 1.3"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection"></Option>
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="align_dash_pattern" type="QString" value="0"></Option>
      <Option name="capstyle" type="QString" value="round"></Option>
      <Option name="customdash" type="QString" value="1.6;1.1"></Option>
      <Option name="customdash_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="customdash_unit" type="QString" value="MM"></Option>
      <Option name="dash_pattern_offset" type="QString" value="0"></Option>
      <Option name="dash_pattern_offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="dash_pattern_offset_unit" type="QString" value="MM"></Option>
      <Option name="draw_inside_polygon" type="QString" value="0"></Option>
      <Option name="joinstyle" type="QString" value="round"></Option>
      <Option name="line_color" type="QString" value="0,114,178,255"></Option>
      <Option name="line_style" type="QString" value="solid"></Option>
      <Option name="line_width" type="QString" value="0.8"></Option>
      <Option name="line_width_unit" type="QString" value="MM"></Option>
      <Option name="offset" type="QString" value="0"></Option>
      <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="offset_unit" type="QString" value="MM"></Option>
      <Option name="ring_filter" type="QString" value="0"></Option>
      <Option name="trim_distance_end" type="QString" value="0"></Option>
      <Option name="trim_distance_end_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="trim_distance_end_unit" type="QString" value="MM"></Option>
      <Option name="trim_distance_start" type="QString" value="0"></Option>
      <Option name="trim_distance_start_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="trim_distance_start_unit" type="QString" value="MM"></Option>
      <Option name="tweak_dash_pattern_on_corners" type="QString" value="0"></Option>
      <Option name="use_custom_dash" type="QString" value="0"></Option>
      <Option name="width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="name" type="QString" value=""></Option>
       <Option name="properties" type="Map">
        <Option name="enabled" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="&quot;kind&quot; = 'loaded'"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(if(@prt_tour_count IS NULL, maximum(&quot;tour_id&quot;), to_real(@prt_tour_count)) &lt;= 100, 0.3 + if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * (max(if(@prt_shown_tours IS NULL, (&quot;tour_id&quot; - 1) % 7, array_find(string_to_array(@prt_shown_tours), to_string(&quot;tour_id&quot;))), 0) % 14 + if(&quot;kind&quot; = 'loaded', 0.3, 0.78)), 0)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="outlineColor" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="array_get(string_to_array('#0072b2,#d55e00,#009e73,#cc79a7,#e69f00,#5b4bb0,#56b4e9,#005787,#a24700,#007857,#9b5c7f,#af7900,#453986,#4189b1,#338ec1,#dd7e33,#33b18f,#d694b9,#ebb233,#7c6fc0,#78c3ed,#00649d,#bb5300,#008b65,#b46a93,#ca8c00,#50429b,#4c9ecd,#1a80ba,#d96e1a,#1aa881,#d186b0,#e8a91a,#6b5db8,#67bceb,#004972,#883c00,#00654a,#834d6b,#936600,#3a3071,#377395,#4c9cc9,#e28e4c,#4cbb9d,#dba1c1,#eebc4c,#8c81c8,#89caf0,#003f62,#753400,#00573f,#70435c,#7e5700,#322961,#2f6380'), (&quot;tour_id&quot; - 1) % 56)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * if(&quot;kind&quot; = 'loaded', 0.48, 0.3)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection"></Option>
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="SimpleLine" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="align_dash_pattern" type="QString" value="0"></Option>
      <Option name="capstyle" type="QString" value="flat"></Option>
      <Option name="customdash" type="QString" value="1.6;1.1"></Option>
      <Option name="customdash_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="customdash_unit" type="QString" value="MM"></Option>
      <Option name="dash_pattern_offset" type="QString" value="0"></Option>
      <Option name="dash_pattern_offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="dash_pattern_offset_unit" type="QString" value="MM"></Option>
      <Option name="draw_inside_polygon" type="QString" value="0"></Option>
      <Option name="joinstyle" type="QString" value="round"></Option>
      <Option name="line_color" type="QString" value="0,114,178,255"></Option>
      <Option name="line_style" type="QString" value="solid"></Option>
      <Option name="line_width" type="QString" value="0.5"></Option>
      <Option name="line_width_unit" type="QString" value="MM"></Option>
      <Option name="offset" type="QString" value="0"></Option>
      <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="offset_unit" type="QString" value="MM"></Option>
      <Option name="ring_filter" type="QString" value="0"></Option>
      <Option name="trim_distance_end" type="QString" value="0"></Option>
      <Option name="trim_distance_end_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="trim_distance_end_unit" type="QString" value="MM"></Option>
      <Option name="trim_distance_start" type="QString" value="0"></Option>
      <Option name="trim_distance_start_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="trim_distance_start_unit" type="QString" value="MM"></Option>
      <Option name="tweak_dash_pattern_on_corners" type="QString" value="0"></Option>
      <Option name="use_custom_dash" type="QString" value="1"></Option>
      <Option name="width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="name" type="QString" value=""></Option>
       <Option name="properties" type="Map">
        <Option name="enabled" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="&quot;kind&quot; IN ('empty', 'pull_out', 'pull_in')"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(if(@prt_tour_count IS NULL, maximum(&quot;tour_id&quot;), to_real(@prt_tour_count)) &lt;= 100, 0.3 + if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * (max(if(@prt_shown_tours IS NULL, (&quot;tour_id&quot; - 1) % 7, array_find(string_to_array(@prt_shown_tours), to_string(&quot;tour_id&quot;))), 0) % 14 + if(&quot;kind&quot; = 'loaded', 0.3, 0.78)), 0)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="outlineColor" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="array_get(string_to_array('#0072b2,#d55e00,#009e73,#cc79a7,#e69f00,#5b4bb0,#56b4e9,#005787,#a24700,#007857,#9b5c7f,#af7900,#453986,#4189b1,#338ec1,#dd7e33,#33b18f,#d694b9,#ebb233,#7c6fc0,#78c3ed,#00649d,#bb5300,#008b65,#b46a93,#ca8c00,#50429b,#4c9ecd,#1a80ba,#d96e1a,#1aa881,#d186b0,#e8a91a,#6b5db8,#67bceb,#004972,#883c00,#00654a,#834d6b,#936600,#3a3071,#377395,#4c9cc9,#e28e4c,#4cbb9d,#dba1c1,#eebc4c,#8c81c8,#89caf0,#003f62,#753400,#00573f,#70435c,#7e5700,#322961,#2f6380'), (&quot;tour_id&quot; - 1) % 56)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="outlineWidth" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * if(&quot;kind&quot; = 'loaded', 0.48, 0.3)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection"></Option>
      </Option>
     </data_defined_properties>
    </layer>
    <layer class="MarkerLine" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="average_angle_length" type="QString" value="1.5"></Option>
      <Option name="average_angle_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="average_angle_unit" type="QString" value="MM"></Option>
      <Option name="interval" type="QString" value="34"></Option>
      <Option name="interval_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="interval_unit" type="QString" value="MM"></Option>
      <Option name="offset" type="QString" value="0"></Option>
      <Option name="offset_along_line" type="QString" value="12"></Option>
      <Option name="offset_along_line_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="offset_along_line_unit" type="QString" value="MM"></Option>
      <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
      <Option name="offset_unit" type="QString" value="MM"></Option>
      <Option name="placement" type="QString" value="interval"></Option>
      <Option name="ring_filter" type="QString" value="0"></Option>
      <Option name="rotate" type="QString" value="1"></Option>
     </Option>
     <data_defined_properties>
      <Option type="Map">
       <Option name="name" type="QString" value=""></Option>
       <Option name="properties" type="Map">
        <Option name="enabled" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(@prt_tour_count IS NULL, maximum(&quot;tour_id&quot;), to_real(@prt_tour_count)) &lt;= 100 AND &quot;length_m&quot; > 0"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
        <Option name="offset" type="Map">
         <Option name="active" type="bool" value="true"></Option>
         <Option name="expression" type="QString" value="if(if(@prt_tour_count IS NULL, maximum(&quot;tour_id&quot;), to_real(@prt_tour_count)) &lt;= 100, 0.3 + if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) * (max(if(@prt_shown_tours IS NULL, (&quot;tour_id&quot; - 1) % 7, array_find(string_to_array(@prt_shown_tours), to_string(&quot;tour_id&quot;))), 0) % 14 + if(&quot;kind&quot; = 'loaded', 0.3, 0.78)), 0)"></Option>
         <Option name="type" type="int" value="3"></Option>
        </Option>
       </Option>
       <Option name="type" type="QString" value="collection"></Option>
      </Option>
     </data_defined_properties>
     <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="@0@3" type="marker">
      <data_defined_properties>
       <Option type="Map">
        <Option name="name" type="QString" value=""></Option>
        <Option name="properties"></Option>
        <Option name="type" type="QString" value="collection"></Option>
       </Option>
      </data_defined_properties>
      <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
       <Option type="Map">
        <Option name="angle" type="QString" value="90"></Option>
        <Option name="cap_style" type="QString" value="square"></Option>
        <Option name="color" type="QString" value="0,114,178,255"></Option>
        <Option name="horizontal_anchor_point" type="QString" value="1"></Option>
        <Option name="joinstyle" type="QString" value="round"></Option>
        <Option name="name" type="QString" value="equilateral_triangle"></Option>
        <Option name="offset" type="QString" value="0,0"></Option>
        <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
        <Option name="offset_unit" type="QString" value="MM"></Option>
        <Option name="outline_color" type="QString" value="255,255,255,255"></Option>
        <Option name="outline_style" type="QString" value="no"></Option>
        <Option name="outline_width" type="QString" value="0.1"></Option>
        <Option name="outline_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
        <Option name="outline_width_unit" type="QString" value="MM"></Option>
        <Option name="scale_method" type="QString" value="diameter"></Option>
        <Option name="size" type="QString" value="2.6"></Option>
        <Option name="size_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"></Option>
        <Option name="size_unit" type="QString" value="MM"></Option>
        <Option name="vertical_anchor_point" type="QString" value="1"></Option>
       </Option>
       <data_defined_properties>
        <Option type="Map">
         <Option name="name" type="QString" value=""></Option>
         <Option name="properties" type="Map">
          <Option name="fillColor" type="Map">
           <Option name="active" type="bool" value="true"></Option>
           <Option name="expression" type="QString" value="array_get(string_to_array('#0072b2,#d55e00,#009e73,#cc79a7,#e69f00,#5b4bb0,#56b4e9,#005787,#a24700,#007857,#9b5c7f,#af7900,#453986,#4189b1,#338ec1,#dd7e33,#33b18f,#d694b9,#ebb233,#7c6fc0,#78c3ed,#00649d,#bb5300,#008b65,#b46a93,#ca8c00,#50429b,#4c9ecd,#1a80ba,#d96e1a,#1aa881,#d186b0,#e8a91a,#6b5db8,#67bceb,#004972,#883c00,#00654a,#834d6b,#936600,#3a3071,#377395,#4c9cc9,#e28e4c,#4cbb9d,#dba1c1,#eebc4c,#8c81c8,#89caf0,#003f62,#753400,#00573f,#70435c,#7e5700,#322961,#2f6380'), (&quot;tour_id&quot; - 1) % 56)"></Option>
           <Option name="type" type="int" value="3"></Option>
          </Option>
          <Option name="size" type="Map">
           <Option name="active" type="bool" value="true"></Option>
           <Option name="expression" type="QString" value="min(1.5 * if(@layout_name IS NULL, 1, 0.8) * min(2.7, 9.0 / min(max(if(@prt_shown_tours IS NULL, 7, array_length(string_to_array(@prt_shown_tours))), 1), 14)) + 0.4, 3.6)"></Option>
           <Option name="type" type="int" value="3"></Option>
          </Option>
         </Option>
         <Option name="type" type="QString" value="collection"></Option>
        </Option>
       </data_defined_properties>
      </layer>
     </symbol>
    </layer>
   </symbol>
  </symbols>
  <rotation></rotation>
  <sizescale></sizescale>
 </renderer-v2>
 <blendMode>0</blendMode>
 <featureBlendMode>0</featureBlendMode>
 <layerGeometryType>1</layerGeometryType>
</qgis>
