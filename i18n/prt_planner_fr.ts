<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <!-- Model-translated. -->
 <context>
  <name>PrtPlanner</name>
  <message>
   <source>Cancelled.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds gaps, dead ends, islands and stations that pods cannot reach, and says how to mend each. With trips, what costs the most trips comes first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Findings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Guideways</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Terrain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trip file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trip table, in place of a file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plan</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tables</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All files</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Separate several with semicolons.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export plan</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Writes a plan, or some of its tours, in the format that the file's suffix names. A format that holds one table a file gets a file for each table.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Only these tours, such as 1; 4</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Files written</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the tours as numbers, such as 1; 4.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips from an OD matrix</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Turns an origin-destination matrix, in square or long form, into a file of trips.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>OD matrix</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hourly profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose either a trip file (TRIPS) or a trip table (TRIPS_LAYER).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{parameter}: "{source}" cannot be opened as a layer. Check its name or path.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plan report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Writes a plan's map, figures, charts, battery table and assumptions to a PDF.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plan tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds the pod tours that serve every trip with the least energy without emptying a battery, and writes them to a GeoPackage. "Open plan" in the PRT Planner dock shows its battery table and charts.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station matrix</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lists length, time and energy of an empty pod's drive between all stations.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Further findings: {count}. --out and --json give all.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network check found nothing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Warning: {text}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips written to {path}: {count}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} exists and differs from the example. Choose another folder.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Written: {path}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path}: no trip fits the battery. Raise "battery_wh".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips that fit in no tour: {count}. The first is trip {trip}. Raise "battery_wh".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no column for the origin. Its columns are {columns}. Name one with {flag}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no column for the destination. Its columns are {columns}. Name one with {flag}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no column for the departure. Its columns are {columns}. Name one with {flag}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: AM and PM stand in a column of their own, "{column}". Join it to the times.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: the column "{column}" was not used. If it should be, name it with {flag}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no departures and looks like an OD matrix. Make trips from it with "prt-planner demand" or its button in QGIS, or set --departure-column.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: the column "{column}" is chosen twice. Origin, destination and departure each need their own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}: this looks like a trip, but is marked as a comment and was left out. Such rows: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}: there are more cells than headers. Put values that hold the separator in quotation marks. Such rows: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" and "{other}" put day and month in different orders. Mend the dates, or set --date-order to dmy or mdy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: day and month could be swapped in "{value}", and that changes the plan. Set --date-order to dmy or mdy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" was read as {date} (year, month, day). If that is wrong, set --date-order.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the departure is empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{value}" is no departure. Write it like 07:30:00, 2026-03-02 07:30 or as seconds.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{value}" has no time of day.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{value}" is written unlike the other departures, such as "{usual}". Write all alike.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{value}" is no valid date. Write it like 2026-03-02, or check --date-order.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" in the column "{column}" is no date. Write dates like 2026-03-02, or set --date-column to none to put all trips on one day.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" has another time zone than "{first}". All times are shown in the zone of the earliest trip.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" is more than a year after "{first}". Check that both are meant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} does not state its encoding and was read as {encoding}. If "{example}" is spelled wrongly, set --encoding or save the file as UTF-8.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No encoding is called "{value}" (--encoding). Try utf-8, cp1252 or cp1251.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}: "{id}" and "{station}" are different stations here. Such rows: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose the ids or the names with --origin-column and --destination-column.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The column "{column}" was used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a coordinate is missing or is no number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the coordinates lie far from the map. Check --trip-crs, and that X and Y are not swapped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the nearest station, "{station}", is {distance} m away. The longest walk (--max-walk-m) is {limit} m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has coordinates in {crs}, but the guideways have no CRS to take them to. Give the guideways their CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: X and Y were read as longitude and latitude. If they are not, set --trip-crs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no column "{column}" ({flag}). Its columns are {columns}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: any of the columns {columns} could be meant. Choose one by its header or its number with {flag}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is empty. Choose a table that has rows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is larger than the limit of {limit} MB. Remove unused columns, or plan a shorter period.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds more than the limit of {limit} trips or rows. Plan a shorter period.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Matching the trips to stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} names none of the layout's stations, so its coordinates were used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: its parties fill {count} pods, more than the limit of {limit} trips. Check --party-column, or plan a shorter period.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}: {problem}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the trip starts and ends at "{station}".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" could be {one} or {other}. Set --decimal-mark to point or comma.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is neither a text table nor an .xlsx workbook. Save it as CSV or .xlsx, or add it to QGIS and choose the layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a station is missing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{value}" fits several stations: {ids}. Give one its own id.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no station is called "{value}". Did you mean "{near}"?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no station is called "{value}".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not valid {encoding}. Check --encoding, or save the file again as UTF-8.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} cannot be read: {cause}. Check the path, and close the file in other programs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}: a quotation mark is not closed and hides the rows below. Remove it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}: this is too long for a row of a table. Save the table as CSV or .xlsx.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: departures such as "{value}" do not look like seconds. Set --time-unit to {unit} or to seconds, or write them as clock times such as 07:30.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: departures such as "{value}" were read as seconds. If they are not, set --time-unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has a header but no rows. Choose a table with trips.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}, row {row}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the row has too many cells, so its departure is not certain.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: {problem} No departure in the column "{column}" can be read. Mend it, or check --departure-column and --time-unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reading the trips</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{value}" in the column "{column}" is no party size. Give a whole number up to the limit of {limit}, or set --party-column to none.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: the party size is empty or 0, and counts as one person. Such rows: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: the trip id "{value}" was used before. Each row is planned as a trip of its own. Such rows: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has the sheets {sheets}. Name one with --sheet.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a readable .xlsx workbook ({cause}). Save the table again as .xlsx or CSV.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loops</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hill link</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A schematic network at the coordinates of Tübingen, Germany. It is no real proposal: track, heights and districts are sketched, and trips and population are generated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>GeoPackage</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>GeoJSON</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>KML</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shapefile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>CSV</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Excel workbook</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path}: this format needs longitude and latitude, but the plan has no CRS. Export a GeoPackage or Shapefile, or give the guideways a CRS and plan again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Writing the file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path}: end the name with one of {suffixes}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose tours from 1 to {last}: the plan has no others.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The table "{table}" has more rows than a worksheet holds. Export CSV.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A text in "{column}" is too long for a Shapefile. Export a GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips served</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passengers carried: {count}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not served</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips that are in no tour. No other figure counts them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The vehicles needed to run these tours, with time to recharge between them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A tour leaves the depot with a full battery, serves trips and returns.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drawn from the batteries: loaded, empty and on standby.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Per trip</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All energy, divided by the trips served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Per passenger-km</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All energy, divided by the kilometres that passengers ride.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run empty</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of all kilometres: {empty} empty, {loaded} loaded.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loaded {loaded}, empty {empty}, standby {standby}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Proved optimal: no plan needs less energy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The distance from the optimum is not known.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At most {gap} above the least possible energy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Day {number}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips not served ({reason}): {count}. The first: {detail}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This needs a Python package that is not installed: {names}. {remedy}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run: {command}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open "OSGeo4W Shell" from the Start menu, run this, and restart QGIS: {command}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run this in a terminal, and restart QGIS: {command}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pairs of stations left out because they have no path: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: the depot cannot join the network. {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: no station can join the network. {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stations that cannot join the main network within {reach} m, so that their trips are not served: {count} ({names}). The network check shows why.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stations that join the main network although another line, cut off from it, is nearer: {count} ({names}). The network check shows where.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With turn rules a pod cannot turn at a station, so these are served in one direction only, as their line was drawn: {count} ({names}). Reverse a line to change that, or make it one-way.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: coordinates such as {point} cannot be in its CRS, {crs}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: coordinates such as {point} look like degrees, but its CRS is {crs}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>missing or local</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no CRS, or a local one, so its coordinates are taken as metres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In {crs}, {layer} is {span} km across.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set the layer's true CRS, or look for a stray vertex.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} lies far outside the area that {crs} is made for.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the layer its true CRS: in QGIS, with "Assign projection".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no field "{name}" ({flag}). Choose one of: {fields}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}, feature {number}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} is in feet, so its heights are taken as feet too.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set the height unit (--height-unit) to confirm or change that.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines that lack heights, and slope evenly between the known ones: {count} ({places}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give all lines Z values, or use a DEM that covers them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: lines join here although their heights differ by {step} m. The step costs no energy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mend Z. If one line flies over the other, delete the vertex that they share.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: no pod can climb this slope of {percent}%.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mend the heights, or set their unit (--height-unit).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines left out because their coordinates cannot be in their CRS: {count} ({places}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Draw them again, or set the layer's true CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} holds no line to drive on.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Draw the guideways, clear the layer's filter, or choose another layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has more than {limit} stations, which is the limit. Filter it, or select those that you need.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With {layer} the guideways have more than {limit} vertices, which is the limit. Clip them to the area of the stations, or simplify them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no direction field, so its lines are driven both ways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>If they are one-way, set the default direction to "forward" (--default-direction), or add a field "oneway" with yes or no.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>They take the default direction. Write yes, no or -1, or choose another direction field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no field "{name}", so its lines have no speed limit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add the field if they should have one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>They have no speed limit. Write a number above zero, such as 30 or "20 mph".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: lines whose "{field}" is not understood: {count} (values {values}; features {numbers}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finding the fastest paths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Places where a path doubles back, as a real pod cannot: {count} ({places}). To forbid that, set the largest turn (--max-turn-deg) or a next-lines field (--next-field).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Impossible slopes or steps in height, which may make the energy wrong: {count}. The network check shows them all. {example}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no guideway layer. Choose at least one layer of lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reading {layer}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} holds no lines. Choose a layer of lines for the guideways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} holds no points. Choose a layer of points for the stations.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: geometry of another type is left out, in these features: {numbers}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Draw guideways as lines and stations as points.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no CRS, or a local one, so it is taken to be in {crs} like the other layers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no depot.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a station as the depot (--depot), or write "depot" in its field "role".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: no pod can get back to where it started, because no track forms a loop.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With turn rules a pod cannot reverse. Add loops to turn on, or ease the rules.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Close the gaps, and check the direction of the one-way lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station {station} is {nearest} m from the nearest guideway, too far to join.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Move it to within {reach} m, extend the guideways, or check its CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station {station} joins the main network {main} m away, because its nearest line ({place}; {nearest} m away) is cut off from it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>If the station belongs on that line, connect the line in both directions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station {station} is far from the guideway: {main} m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods stop at the nearest point. Move the station if that is not where they should.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station {station} is cut off: pods can reach it, but cannot get back to the depot.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Look along its line ({place}) for a gap, a wrong direction or a forbidden turn after it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station {station} is cut off: pods can leave it, but cannot reach it from the depot.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Look along its line ({place}) for a gap, a wrong direction or a forbidden turn before it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station {station} is cut off from the main network in both directions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Connect its line ({place}) to the rest, at a shared vertex.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: the station id "{id}" is doubled: feature {other} has it too.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give each station its own id, or choose another id field (--station-id-field).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} holds no station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Draw the stations, clear the layer's filter, or choose another layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: stations with neither id nor name go by their feature number: {ids}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give them an id.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: "{field}" is not understood, and counts as empty, in these features: {numbers}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write a whole number, 0 or more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write a number, 0 or more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: stations left out because they have no point, or one that cannot be in their CRS: {ids}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give them a point, or delete them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: stations with several points stand at their first: {ids}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep one point for each, or make them stations of their own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: the depot "{name}" could be any of these stations: {ids}. Give its exact id.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: no station is called "{name}", so it cannot be the depot. Did you mean "{nearest}"?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Building the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Joining the stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The DEM {name} has no heights under the guideways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose one that covers them, check its CRS, or leave it out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ids in "{field}" that no line has: {count} ({names}; first in {place}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mend them, or choose the field that holds these ids (--line-id-field).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is not clear which field holds the ids that "{field}" lists. Choose the line id field (--line-id-field).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path}: its folder does not exist. Create it, or choose another.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} is a folder or a device. Give the name of a file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} is one of the inputs. Choose another name for the result.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} cannot be written ({cause}). Close it wherever it is open, or choose another place.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Checking the plan</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stations where more pods wait than there are berths: {count}. The worst is "{station}", with {waiting} pods for {berths} berths. Add berths, or limit the fleet.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leaving the depot</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loaded</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Empty</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Returning to the depot</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Waiting</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Charging</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Starts and ends at the same station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unknown station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Departure cannot be read</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No path on the guideways</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too far for the battery</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too far to walk</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No pod is free</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pod</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trip</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standby</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Charged at berths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods in the busiest hour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Share of capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods closer than the headway</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depot</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Full again</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Battery used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leg</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Kind</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passengers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Battery left</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Charge left</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Name</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Role</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Boardings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alightings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distance to the guideway</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Berths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Most pods waiting</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Berth charger</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Most chargers in use</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Highest charging power</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loaded pods</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Empty pods</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One-way</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods on a tour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods with passengers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods on a tour or recharging</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depot chargers in use</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Berth chargers in use</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Charging power</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reason</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Detail</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips not served</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lower bound</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At most above the optimum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Proved optimal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Optimum without the battery</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fewest pods possible</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fleet that serves all</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solving time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passenger distance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run loaded</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Share of km run empty</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy a trip</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy a passenger-km</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean ride time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ride time, 95th percentile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean walk</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Track</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Battery</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reserve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>First day</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Warnings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Settings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Inputs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Made with</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Format version</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path}: the result is a GeoPackage. End its name with .gpkg.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} exists and is no GeoPackage ({cause}). Choose another name.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} holds tables that would be lost: {tables}. Choose another name for the result.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} does not exist. Check the path.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} is no plan, or has been changed ({cause}). Choose a file that PRT Planner wrote.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} has a newer format (version {found}) than this PRT Planner reads ({known}). Update PRT Planner to open it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} was edited: its tours and legs no longer match its summary. Plan again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drawing the tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Counting the traffic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A headway of {headway} s allows {capacity} pods an hour, but the plan sends up to {peak}. Stretches over capacity: {stretches}; merges: {merges}. Add track there, or shorten the headway.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The party gets {served} of the {needed} pods that it needs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} holds no trip to plan. Add some.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No trip can be served ({reasons}). {example}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no pod of the {fleet} is free in time. Raise the fleet size (--max-pods).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no pod of the {fleet} is free in time. A fleet of {needed} (--max-pods) would leave no trip without one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>from the depot and back this trip takes {needed} Wh, but the battery gives {usable} Wh. Choose a larger battery (--battery-kwh), a smaller reserve or a nearer depot.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The pod "{name}" is neither a preset nor a file. Give the path of a pod file, or one of: {presets}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: values are missing: {keys}. Add a line "key = value" for each.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} cannot be read: {cause}. Choose another pod file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} is too large to be a pod file. Choose another.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}, line {line}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: this is not of the form "key = value". Mend it, or make it a comment with "#".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} is not a pod file: it lacks the line "format_version = {known}". Add it, or start from a copy of a preset.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: the format version is "{version}", and this PRT Planner reads {known}. Update PRT Planner, or start from a copy of a preset.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: "{key}" is given twice. Remove one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: a pod has no "{key}". Did you mean "{nearest}"?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: {key} cannot be "{value}". Give a number from {low} to {high}, with a point for decimals and no unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: {key} is in percent, and "{value}" looks like a share. Multiply it by 100.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{place}: {key} cannot be "{value}". Give a whole number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>station "{station}" is not on the main network. Run the network check to see why.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no path leads from a depot to "{origin}", on to "{destination}" and back. Run the network check to see why.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No setting is called "{name}". Did you mean "{nearest}"?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose one of: {choices}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give a whole number from {minimum} to {maximum}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give a number from {minimum} to {maximum}, with a point for decimals.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{label} ({flag}) cannot be "{value}". {remedy}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For a table with one row a pair of stations. Default: found by its header.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The time of day from which trips depart.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips depart before this time. For the next day, count on from 24:00.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Counts are per</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the matrix counts: trips an hour, a day, or in the whole "period" from start to end. Default: an hour, unless the header says a day.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scale factor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Multiplies every count.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spacing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Departures at random (a Poisson process), or evenly spaced for each pair of stations.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Seed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The same seed gives the same trips.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Origin column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Destination column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Count column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fleet and charging</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fleet size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use at most this many pods. Default: as many as the least energy takes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Berth chargers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A waiting pod charges at this power at every station that has no value of its own in a field "charger_kw".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minimum headway</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The least time between two pods on one track. The plan is checked against it, not bound by it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The id or name of each station where tours start and end. Default: the stations whose "role" is "depot".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Default direction</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How a line is driven where its direction field says nothing: both ways, or forward as it was drawn.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Direction field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Holds yes, no or -1, as in OpenStreetMap. Default: a field called "oneway" or "direction".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Speed limit field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Holds limits such as 30 or "20 mph". Used only when named.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Speed limit unit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit of limits that state none.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line id field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Holds the ids that the next-lines field refers to.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Next-lines field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lists the lines onto which a pod may go on from this one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Largest turn</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods make no sharper turn than this at a switch, and do not reverse at a station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Join crossing lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Join lines where they cross, even without a shared vertex.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Height unit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit of Z values or of the DEM. Default: the one that their CRS implies.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Station id field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Default: "station_id", "stop_id" or "id", else the name, else the number of the feature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The name of a preset, or the path of a pod file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its whole capacity. Default: the pod's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The share of the battery that no tour may use. Default: the pod's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Speed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cruising speed. Default: the pod's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standby power</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drawn while a pod waits during a tour. Default: the pod's, or none with a flat energy rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Flat energy rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Replaces the physics: energy is this rate times length, and time is length over speed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dwell time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Boarding and alighting: a loaded leg lasts its drive plus this. Default: the pod's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depot charger</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A pod may leave on its next tour once this has filled it. Default: the pod's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Search</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"best" is our own search. "greedy", "split" and "optimal-correction" are those of Mrad et al. (2014). "exact" proves the optimum of small cases.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For the whole solve, the lower bound included.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Starts the random choices of the search.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Iteration limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ends the search after this many rounds. With the same seed, a run that ends this way repeats exactly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Strict</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Treat an unserved trip or a warning as an error.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its header, or its number counted from 1. Default: found by its header.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For trips given by coordinates. Default: found by its header.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sheet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sheet to read, if a workbook has several.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Encoding</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The code page of a text file that is not Unicode, such as cp1252 or cp1251.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decimal mark</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decides how a number such as 1.234 is read, where the file leaves that open.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Departure column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Date column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Holds the day, if the departure is only a time. Default: found by its header. "none": unused.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trip id column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Default: found by its header, else the row number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Party column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Holds how many people travel together. Default: found by its header. "none": one a trip.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Origin X or longitude column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Origin Y or latitude column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Destination X or longitude column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Destination Y or latitude column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>CRS of the trips</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For trips given by coordinates. Default: WGS 84 for degrees, else the CRS of the guideways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Longest walk</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>For trips given by coordinates: how far each end may be from its station, in a straight line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Date order</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whether the day, the month or the year comes first in a date such as 01/02/26.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time unit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What a plain number means as a departure: "hhmm" reads 730 and 7.30 as 07:30, "excel" reads a spreadsheet's days. Default: seconds, unless the header names a unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An instance is a JSON object. Add what it lacks: {keys}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"battery_wh" must be a number above zero.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"depot" must be a station from 0 to {last}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file is larger than {size} MB. Split it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It cannot be read ({cause}). Check the path.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is not JSON ({cause}). Mend it, and save it as UTF-8.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{key}" must be a list with a row for each station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{key}", row {row}: give {size} numbers from 0 to 1e10, with 0 from the station to itself.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"trips" must be a list of 1 to {most} trips.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trip {trip} must be [origin, destination, departure_s], with stations from 0 to {last}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With this many trips, times were pooled into steps of {step} s to find the first tours and the lower bound. The plan keeps the exact times. A longer time limit pools less.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With this many trips and stations, the first tours used empty moves only to the nearest stations ({count}), and the lower bound is weaker. A longer time limit allows more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The plan failed its check and is withheld ({fault}). This is a fault in PRT Planner, not in your data. Try another method or seed, and please report it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{fault} Unserved trips and warnings in all: {count}. Mend them, or turn off Strict (--strict).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The CRS "{crs}" is unknown, or cannot be transformed. Give one such as EPSG:4326.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The DEM {name} does not say where it lies. Georeference it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The DEM {name} cannot be read as a raster. Save it as a GeoTIFF.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} cannot be read as a map layer ({cause}). Save it from QGIS as a GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no file {file}. Check the path.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: "|{option}" is not understood. Name a layer with "|layername=".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} holds these layers: {layers}. Name the one to use, as in "{file}|layername={example}".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no geometry. Give a GeoDataFrame, or the path of a map file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Results</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Studies</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Load example</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add two layouts of a schematic network, and a morning of generated trips.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New layout</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make empty guideway and station layers to draw in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open plan</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Show a plan from its GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Help</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a finding to see its place and how to mend it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Find gaps, dead ends and stations that pods cannot reach.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Checking the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing is wrong with the network of "{layout}".</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Findings ({layout})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{layout}". Errors: {errors}. Warnings: {warnings}. Notes: {notes}. The worst come first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The trips were left out. {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>PRT Planner help</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make trips from an OD matrix</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips between stations: a square table, or one row a pair of stations.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hourly profile (optional)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A table of hours and their weights, which spreads the trips over the day.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make trips</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write the trips to a new file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The trips are saved with the project's results, and then chosen.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose the file of the OD matrix.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Making trips</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips made: {count}. They are in {path}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Both ways</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As drawn</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Day first</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Month first</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Year first</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Seconds</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minutes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Point (1.5)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Comma (1,5)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Day</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Period from start to end</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At random</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Even</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not set</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Automatic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>(removed from the project)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Layout</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layout that is shown below, and planned by Run.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add a layout from the project's layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Duplicate this layout into layers that you can edit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rename this layout</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove this layout</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The line layers that pods drive on.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The point layer of the stations, the depot among them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use a further line layer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A raster of ground heights in metres (a DEM), from which slopes are taken.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Of a layer that has selected features, use only those.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Selected features only</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove "{layout}" and its settings? Its layers and plans stay.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plan the tours of this layout.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More (changed: {count})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give this layout a value of its own. Otherwise all layouts share one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a pod file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save an editable copy of this pod</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{value} (pod's own)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The pod is now read from {path}. Edit that file in any text editor.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pod files</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trips and their columns</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Automatic: {column}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} has no row {row}. Are these the plan's trips?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A table with one row a trip: a CSV or .xlsx file, or a layer of the project.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Preview the trips and choose their columns</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a file of trips</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a file or a table layer with origin, destination and departure.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Columns read: {columns}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Draw the guideways with Add Line Feature, then the stations.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose this layout's guideways and stations before you duplicate it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{layout}" has layers of its own, which you can edit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The example's trips are now chosen in place of yours.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Districts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Water</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Example</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Guideways ({layout})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stations ({layout})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Something went wrong inside PRT Planner: {cause}. The Log Messages panel has the details.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Planning {layout}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opening the plan</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The inputs of this plan can no longer be read. {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Changed since this plan was made: {inputs}. Run again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stop and keep the best</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End the search now, and keep the best plan found so far.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End the work, and keep nothing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancelling…</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This project was saved by a newer PRT Planner. Update the plugin to get its layouts and settings back. They stay in the project, and what you now choose in the panel is not saved.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The PRT Planner settings in this project are damaged. Choose the inputs again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Battery table</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The deepest that the battery is drawn, of its whole capacity. The mark is the reserve.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy used with passengers aboard.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy used moving empty, depot moves included.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy used while waiting.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Charged</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Energy taken in at berths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Depot: {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trip {trip}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measured against a lower bound: no plan for these trips can need less than that.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the map shows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Select tours by clicking the map</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Zoom to the selected tours, or to the plan</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Play the pods in motion</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Show only the selected tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Show all tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add the selected tours as layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add all tours as layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add OpenStreetMap background (online)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The plan's layers are not in the project. Choose a view to add them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tour {tour}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tours selected: {count} of {total}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tours shown: {count} of {total}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which tours are shown, and the background</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Map</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not served ({count})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No results yet. Run a plan, or open one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Copy rows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Show row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Show station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shows this trip's row in the table of trips.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Moves the map to the station that is the cause.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every trip is served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a trip to see why it is not served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{layout}" has no guideways. Choose a line layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>"{layout}" has no stations. Choose a point layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No trips are chosen. Choose a file or a table layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer of trips was removed or cannot be read. Choose the trips again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A layer of "{layout}" was removed from the project. Choose another.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer "{name}" cannot be read. Repair its data source.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Layout {number}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give each layout a name of its own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These files could not be copied beside the project, so they will not move with it: {files}. Save the layers' edits, then save the project again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>© OpenStreetMap contributors</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Speed limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Against the drawing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solid lines are loaded, dashed ones empty. Each lies to the right of its track.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods in each direction, drawn to the right of travel. Pods in the widest band: {widest}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A circle's area shows the boardings there.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Charge along a tour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The charge left after each leg. Solid lines are loaded, dashed ones empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods waiting and berths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Under each name: the most pods waiting at once / the berths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Capacity and merges</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods in the busiest hour, against a headway of {headway}. A merge shows how many pods come closer than that; the plan does not resolve this.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pods in motion</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Temporal Controller sets the time and the pace.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Merges</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Selected tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} cannot be read. If it has moved, open the plan from its new place.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tour {tour}, pod {pod}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tour {tour}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Later tours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The folder {folder} cannot be made ({cause}). Save the project where you may write.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not on the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More pods than berths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Enough berths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Berths not given</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Two-way</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No direction given</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Headway kept</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Error</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Warning</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer "{name}" cannot be read as a table. Choose another.</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
