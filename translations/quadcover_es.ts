<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>the zip archive has a password; unpack it yourself and open what it holds</source>
        <translation>el archivo zip tiene contraseña; descomprímalo y abra su contenido</translation>
    </message>
    <message>
        <source>no sensor reaches the region, which runs from %1 to %2 while the first sensor is at %3; check for swapped axes, a lost minus sign or a wrong coordinate system (--sensors-crs, --crs)</source>
        <translation>ningún sensor alcanza la región, que va de %1 a %2, mientras que el primer sensor está en %3; compruebe si hay ejes intercambiados, un signo menos perdido o un sistema de coordenadas erróneo (--sensors-crs, --crs)</translation>
    </message>
    <message>
        <source>the encoding %1 is not known; try utf-8, windows-1252 or gb18030</source>
        <translation>no se conoce la codificación %1; pruebe utf-8, windows-1252 o gb18030</translation>
    </message>
    <message>
        <source>it has no field %1, nor any other; use a format with attributes, such as GeoJSON</source>
        <translation>no tiene el campo %1 ni ningún otro; use un formato con atributos, como GeoJSON</translation>
    </message>
    <message>
        <source>it has no field %1; the nearest are %2</source>
        <translation>no tiene el campo %1; los más parecidos son %2</translation>
    </message>
    <message>
        <source>it has %1 cells where the table has %2 columns; put text and decimal commas in quotation marks</source>
        <translation>tiene %1 celdas y la tabla tiene %2 columnas; ponga entre comillas el texto y las comas decimales</translation>
    </message>
    <message>
        <source>it cannot be opened; check that you may read it</source>
        <translation>no se puede abrir; compruebe que tiene permiso de lectura</translation>
    </message>
    <message>
        <source>it could not be read to its end; is it still being written?</source>
        <translation>no se pudo leer hasta el final; ¿se está escribiendo todavía?</translation>
    </message>
    <message>
        <source>it is cut off or damaged after %1 bytes; save or download it again</source>
        <translation>está truncado o dañado tras %1 bytes; vuelva a guardarlo o a descargarlo</translation>
    </message>
    <message>
        <source>a longitude must be a finite number within 540 degrees and a latitude within 90; are the two swapped, or not in degrees?</source>
        <translation>una longitud debe ser un número finito dentro de ±540 grados, y una latitud dentro de ±90; ¿están intercambiadas, o no están en grados?</translation>
    </message>
    <message>
        <source>coordinates must be finite numbers no larger than 1e150</source>
        <translation>las coordenadas deben ser números finitos no mayores que 1e150</translation>
    </message>
    <message>
        <source>the scene is on the plane and the file says so, but many programs take all GeoJSON to be in degrees; a GeoPackage or a shapefile is safer</source>
        <translation>la escena está en el plano y el archivo lo indica, pero muchos programas suponen que todo GeoJSON está en grados; un GeoPackage o un shapefile es más seguro</translation>
    </message>
    <message>
        <source>KML cannot hold control characters, so %1 became U+FFFD; GeoJSON or a GeoPackage keeps them</source>
        <translation>KML no admite caracteres de control, así que %1 pasaron a ser U+FFFD; GeoJSON o un GeoPackage los conserva</translation>
    </message>
    <message>
        <source>it is incomplete: the server cut the download off at its limit; download the rest page by page, or use the server&apos;s export of the whole layer</source>
        <translation>está incompleto: el servidor cortó la descarga al llegar a su límite; descargue el resto página a página o use la exportación de la capa entera</translation>
    </message>
    <message>
        <source>an edge jumps from one side of the map to the other, and is taken to cross the antimeridian; --seam straight takes it the long way</source>
        <translation>una arista salta de un lado del mapa al otro y se supone que cruza el antimeridiano; --seam straight la lleva por el camino largo</translation>
    </message>
    <message>
        <source>an edge spans most of the map, and is taken as it stands; if it is meant to cross the antimeridian, use --seam short</source>
        <translation>una arista abarca casi todo el mapa y se toma tal cual; si debe cruzar el antimeridiano, use --seam short</translation>
    </message>
    <message>
        <source>no sensor reaches the region, but some would with their two coordinates swapped; if they are, choose the right ones with --columns x=...,y=..., and if the region&apos;s are, swap those in its file</source>
        <translation>ningún sensor alcanza la región, pero algunos lo harían con sus dos coordenadas intercambiadas; si lo están, elija las correctas con --columns x=...,y=..., y si lo están las de la región, intercámbielas en su archivo</translation>
    </message>
    <message>
        <source>most sensors miss the region, and nearly all would reach it with their two coordinates swapped; if they are, choose the right ones with --columns x=...,y=...</source>
        <translation>la mayoría de los sensores no alcanzan la región, y casi todos lo harían con sus dos coordenadas intercambiadas; si lo están, elija las correctas con --columns x=...,y=...</translation>
    </message>
    <message>
        <source>sensors at 0°N 0°E, which often stands for a missing place: %1</source>
        <translation>sensores en 0°N 0°E, que a menudo indica un lugar desconocido: %1</translation>
    </message>
    <message>
        <source>it is a total or a mean of the rows above</source>
        <translation>es un total o una media de las filas anteriores</translation>
    </message>
    <message>
        <source>only some of its geometries name their coordinate system, and the others are taken to be in %1</source>
        <translation>solo algunas de sus geometrías indican su sistema de coordenadas, y las demás se suponen en %1</translation>
    </message>
    <message>
        <source>layer %1</source>
        <translation>capa %1</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>on the plane</source>
        <translation>en el plano</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1, supuesto</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>x and y = %1</source>
        <translation>x e y = %1</translation>
    </message>
    <message>
        <source>x = %1, y = %2</source>
        <translation>x = %1, y = %2</translation>
    </message>
    <message>
        <source>it is not UTF-8 and was read as %1; if names look wrong, set --encoding</source>
        <translation>no es UTF-8 y se leyó como %1; si los nombres se ven mal, ajuste --encoding</translation>
    </message>
    <message>
        <source>%1: it could not be written (%2); choose another place or free some space</source>
        <translation>%1: no se pudo escribir (%2); elija otro lugar o libere espacio</translation>
    </message>
    <message>
        <source>it is larger than the limit of 1 GiB, packed or unpacked; cut it down to the area that you need</source>
        <translation>supera el límite de 1 GiB, comprimido o sin comprimir; recórtelo al área que necesite</translation>
    </message>
    <message>
        <source>%1 could have decimals or thousands after its comma; say which with --decimal comma or --decimal point</source>
        <translation>%1 puede tener decimales o millares tras su coma; aclárelo con --decimal comma o --decimal point</translation>
    </message>
    <message>
        <source>the columns %1 and %2 mean the same, and differ; choose one with %3</source>
        <translation>las columnas %1 y %2 significan lo mismo, y difieren; elija una con %3</translation>
    </message>
    <message>
        <source>a curved geometry is cut off or malformed; export it again</source>
        <translation>una geometría curva está cortada o mal formada; expórtela de nuevo</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 vertices; simplify it, or cut it down to the area that you need</source>
        <translation>supera el límite de %1 vértices; simplifíquelo o recórtelo a la zona que necesite</translation>
    </message>
    <message>
        <source>the zones add up to only %1 of the region; the rest of it lies in none</source>
        <translation>las zonas suman solo el %1 de la región; el resto no está en ninguna</translation>
    </message>
    <message>
        <source>the zones add up to %1 of the region, because they overlap or the region was edited; each is measured whole</source>
        <translation>las zonas suman el %1 de la región, porque se solapan o se editó la región; cada una se mide entera</translation>
    </message>
    <message>
        <source>it is read as counts, but its name or its metadata speak of a density; if its values are for each km2, use --density</source>
        <translation>se lee como recuentos, pero su nombre o sus metadatos hablan de una densidad; si sus valores son por km2, use --density</translation>
    </message>
    <message>
        <source>it is read as a density, but its name or its metadata speak of counts; if each value is for its whole pixel or polygon, leave out --density</source>
        <translation>se lee como densidad, pero su nombre o sus metadatos hablan de recuentos; si cada valor es de todo su píxel o polígono, omita --density</translation>
    </message>
    <message>
        <source>none of its demand lies in the region; check that it is for this place, and check --demand-crs</source>
        <translation>nada de su demanda está en la región; compruebe que es de este lugar y revise --demand-crs</translation>
    </message>
    <message>
        <source>it has no data for about %1 of the region, where the demand is then zero</source>
        <translation>no tiene datos en cerca del %1 de la región, donde la demanda es entonces cero</translation>
    </message>
    <message>
        <source>it is on the earth, and the scene is on the plane; name the region&apos;s system with --crs, or use --planar to take all coordinates as plain numbers</source>
        <translation>está sobre la Tierra y la escena en el plano; indique el sistema de la región con --crs, o use --planar para tomar todas las coordenadas como simples números</translation>
    </message>
    <message>
        <source>it names no coordinate system, and runs from %1 to %2, which are not degrees; name its system with --demand-crs</source>
        <translation>no indica sistema de coordenadas y va de %1 a %2, que no son grados; indique su sistema con --demand-crs</translation>
    </message>
    <message>
        <source>it names no coordinate system, and is taken to be in %1; --crs overrules that</source>
        <translation>no indica ningún sistema de coordenadas y se supone que está en %1; --crs lo cambia</translation>
    </message>
    <message>
        <source>optimal: it is proven that no choice does better</source>
        <translation>óptima: está demostrado que ninguna elección es mejor</translation>
    </message>
    <message>
        <source>not proven optimal; no choice does with fewer than %1</source>
        <translation>de optimalidad no demostrada; ninguna elección lo logra con menos de %1</translation>
    </message>
    <message>
        <source>not proven optimal; more effort may find a bound</source>
        <translation>de optimalidad no demostrada; con más esfuerzo puede hallarse una cota</translation>
    </message>
    <message>
        <source>not proven optimal; no choice is better by more than %1</source>
        <translation>de optimalidad no demostrada; ninguna elección la mejora en más de %1</translation>
    </message>
    <message>
        <source>%1 of the demand in and around the region lies just outside it, within %2, and is not counted; if that is off a coast, use a finer outline</source>
        <translation>un %1 de la demanda de la región y su entorno queda justo fuera, a menos de %2, y no se cuenta; si es junto a una costa, use un contorno más fino</translation>
    </message>
    <message>
        <source>it has no data for nearly all of the region, where the demand is then zero</source>
        <translation>no tiene datos en casi toda la región, donde la demanda es entonces cero</translation>
    </message>
    <message>
        <source>its largest value, %1, looks like a fill for no data (found: %2); if it is one, use --demand-nodata=%1, and if it is real, --demand-nodata=none</source>
        <translation>su valor más alto, %1, parece un relleno para la falta de datos (apariciones: %2); si lo es, use --demand-nodata=%1, y si es real, --demand-nodata=none</translation>
    </message>
    <message>
        <source>%1 is not a number; write the no-data value where there is none</source>
        <translation>%1 no es un número; escriba el valor de «sin datos» donde no haya ninguno</translation>
    </message>
    <message>
        <source>it has %1 values where its header promises %2; if it is cut off, save or download it again</source>
        <translation>tiene %1 valores y su cabecera anuncia %2; si está truncado, guárdelo o descárguelo de nuevo</translation>
    </message>
    <message>
        <source>%1 does not name a cell of a grid</source>
        <translation>%1 no designa una celda de una cuadrícula</translation>
    </message>
    <message>
        <source>its cells are in several coordinate systems; split it, and give each part with --demand</source>
        <translation>sus celdas están en varios sistemas de coordenadas; divídalo e indique cada parte con --demand</translation>
    </message>
    <message>
        <source>if they count the same people, keep one set with --demand-where</source>
        <translation>si cuentan a las mismas personas, conserve un solo conjunto con --demand-where</translation>
    </message>
    <message>
        <source>if they count the same people, keep one set, as with --demand-where %1</source>
        <translation>si cuentan a las mismas personas, conserve un solo conjunto, como con --demand-where %1</translation>
    </message>
    <message>
        <source>features with a ring inside another that runs the same way: %1; such a ring is taken as a hole</source>
        <translation>entidades con un anillo dentro de otro que gira en el mismo sentido: %1; ese anillo se toma como hueco</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 celdas</translation>
    </message>
    <message>
        <source>%1 cells of %2</source>
        <translation>%1 celdas de %2</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 píxeles</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 puntos</translation>
    </message>
    <message>
        <source>%1 polygons</source>
        <translation>%1 polígonos</translation>
    </message>
</context>
<context>
    <name>Titles</name>
    <message>
        <source>Exact quadtree</source>
        <translation>Quadtree exacto</translation>
    </message>
    <message>
        <source>Paper’s quadtree</source>
        <translation>Quadtree del artículo</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Montecarlo</translation>
    </message>
    <message>
        <source>Uniform grid</source>
        <translation>Malla uniforme</translation>
    </message>
    <message>
        <source>Subdivision</source>
        <translation>Subdivisión</translation>
    </message>
    <message>
        <source>Gauss grid</source>
        <translation>Malla de Gauss</translation>
    </message>
    <message>
        <source>Triangulation</source>
        <translation>Triangulación</translation>
    </message>
    <message>
        <source>Boundary integral</source>
        <translation>Integral de contorno</translation>
    </message>
    <message>
        <source>CGAL</source>
        <translation>CGAL</translation>
    </message>
    <message>
        <source>Abs. error</source>
        <translation>Error abs.</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Frente a</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>Círculos</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>Afirmación</translation>
    </message>
    <message>
        <source>Claimed</source>
        <translation>Según el artículo</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Friedman</source>
        <translation>Friedman</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Least samples</source>
        <translation>Mínimo de muestras</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Rel. error</source>
        <translation>Error rel.</translation>
    </message>
    <message>
        <source>ε for sampling</source>
        <translation>ε del muestreo</translation>
    </message>
    <message>
        <source>Samples and leaves</source>
        <translation>Muestras y hojas</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>Share won by the paper’s</source>
        <translation>Victorias del artículo</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Estadístico</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Wilcoxon</source>
        <translation>Wilcoxon</translation>
    </message>
</context>
<context>
    <name>quadcover::AlgorithmPanel</name>
    <message>
        <source>It all starts with one square around the scene. Step forward to classify it.</source>
        <translation>Todo empieza con un cuadrado que rodea la escena. Avance un paso para clasificarlo.</translation>
    </message>
    <message>
        <source>Press play under the map to watch the tree grow, or inspect a cell. P is the region, δ = √ε · diam(P), κ sums 1/radius over the crossing circles, and A is the cell’s area.</source>
        <translation>Pulse reproducir bajo el mapa para ver crecer el árbol, o inspeccione una celda. P es la región, δ = √ε · diam(P), κ suma 1/radio sobre las circunferencias que la cruzan y A es el área de la celda.</translation>
    </message>
    <message>
        <source>This run has too many cells to step through. Choose a larger ε.</source>
        <translation>Esta ejecución tiene demasiadas celdas para recorrerlas. Elija un ε mayor.</translation>
    </message>
</context>
<context>
    <name>quadcover::AxisForm</name>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>from</source>
        <translation>desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>Times are in seconds. An empty limit fits the data.</source>
        <translation>Los tiempos van en segundos. Un límite vacío se ajusta a los datos.</translation>
    </message>
</context>
<context>
    <name>quadcover::Canvas</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
</context>
<context>
    <name>quadcover::Caption</name>
    <message>
        <source>%1, ε = %2</source>
        <translation>%1, ε = %2</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1, semilla %2</translation>
    </message>
    <message>
        <source>Median times of warm runs, ε = %1, seeds from %2</source>
        <translation>Medianas de tiempos en caliente, ε = %1, semillas desde %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1; %2 {1.?}</translation>
    </message>
    <message>
        <source>%1. Data: %2</source>
        <translation>%1. Datos: %2</translation>
    </message>
</context>
<context>
    <name>quadcover::CellColours</name>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Green’s theorem</source>
        <translation>Teorema de Green</translation>
    </message>
    <message>
        <source>Power cells</source>
        <translation>Celdas de potencia</translation>
    </message>
    <message>
        <source>Sampled</source>
        <translation>Muestreada</translation>
    </message>
    <message>
        <source>By its centre</source>
        <translation>Por su centro</translation>
    </message>
    <message>
        <source>No samples</source>
        <translation>Sin muestras</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 muestras</translation>
    </message>
    <message>
        <source>Interior cell</source>
        <translation>Celda interior</translation>
    </message>
    <message>
        <source>Exterior cell</source>
        <translation>Celda exterior</translation>
    </message>
    <message>
        <source>Boundary cell</source>
        <translation>Celda de frontera</translation>
    </message>
</context>
<context>
    <name>quadcover::CellMagnifier</name>
    <message>
        <source>The inspected cell, enlarged</source>
        <translation>La celda inspeccionada, ampliada</translation>
    </message>
</context>
<context>
    <name>quadcover::CellPanel</name>
    <message>
        <source>Pick the inspect tool (I) and click any cell on the map.</source>
        <translation>Elija la herramienta de inspección (I) y haga clic en una celda del mapa.</translation>
    </message>
    <message>
        <source>%1 at level %2</source>
        <translation>%1 en el nivel %2</translation>
    </message>
    <message>
        <source>It adds</source>
        <translation>Aporta</translation>
    </message>
    <message>
        <source>Its leaves add</source>
        <translation>Sus hojas aportan</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Region in it</source>
        <translation>Región en ella</translation>
    </message>
    <message>
        <source>Whole square</source>
        <translation>Cuadrado entero</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>%1, but this cell needs none</source>
        <translation>%1, pero esta celda no las necesita</translation>
    </message>
    <message>
        <source>%1, scaled down to %2</source>
        <translation>%1, reducidas a %2</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>Contenida en</translation>
    </message>
    <message>
        <source>Crossed by</source>
        <translation>Cruzada por</translation>
    </message>
    <message>
        <source>Multiplicity m</source>
        <translation>Multiplicidad m</translation>
    </message>
    <message>
        <source>Curvature κ</source>
        <translation>Curvatura κ</translation>
    </message>
    <message>
        <source>%1 per diameter of the region</source>
        <translation>%1 por diámetro de la región</translation>
    </message>
</context>
<context>
    <name>quadcover::ColourBar</name>
    <message>
        <source>Covering sensors</source>
        <translation>Sensores que cubren</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
</context>
<context>
    <name>quadcover::ComparePanel</name>
    <message>
        <source>Time for each method</source>
        <translation>Tiempo para cada método</translation>
    </message>
    <message>
        <source>%1 s each</source>
        <translation>%1 s cada uno</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Multiplicidad</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Run Again</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Waiting for the scene to rest…</source>
        <translation>Esperando a que la escena repose…</translation>
    </message>
    <message>
        <source>Running: %1…</source>
        <translation>Ejecutando: %1…</translation>
    </message>
    <message>
        <source>Stopped short: %1</source>
        <translation>Sin terminar: %1</translation>
    </message>
    <message>
        <source>several methods</source>
        <translation>varios métodos</translation>
    </message>
    <message>
        <source>Refining beyond ε…</source>
        <translation>Afinando más allá de ε…</translation>
    </message>
    <message>
        <source>The table is at ε = %1</source>
        <translation>La tabla es con ε = %1</translation>
    </message>
</context>
<context>
    <name>quadcover::DataExporter</name>
    <message>
        <source>Exported, with a warning</source>
        <translation>Exportado, con un aviso</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportado a %1.</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>No se ha exportado nada</translation>
    </message>
</context>
<context>
    <name>quadcover::DemandDialog</name>
    <message>
        <source>Add a demand</source>
        <translation>Añadir una demanda</translation>
    </message>
    <message>
        <source>A density for each km²</source>
        <translation>Una densidad por km²</translation>
    </message>
    <message>
        <source>A density for each square unit</source>
        <translation>Una densidad por unidad cuadrada</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Recuentos</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Usarla</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Choose the field that holds the demand.</source>
        <translation>Elija el campo que contiene la demanda.</translation>
    </message>
    <message>
        <source>None: each point counts 1</source>
        <translation>Ninguno: cada punto cuenta 1</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>As the file says, or values such as -9999; 65535</source>
        <translation>Según el archivo, o valores como -9999; 65535</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Conservar solo</translation>
    </message>
    <message>
        <source>All rows, or a filter such as year=2020; sex=total</source>
        <translation>Todas las filas, o un filtro como year=2020; sex=total</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Tamaño de celda</translation>
    </message>
    <message>
        <source>As the file says, or a side such as 100m or 1km,corner</source>
        <translation>Según el archivo, o un lado como 100m o 1km,corner</translation>
    </message>
</context>
<context>
    <name>quadcover::Edits</name>
    <message>
        <source>Move sensor</source>
        <translation>Mover sensor</translation>
    </message>
    <message>
        <source>Move sensors</source>
        <translation>Mover sensores</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Delete sensor</source>
        <translation>Eliminar sensor</translation>
    </message>
    <message>
        <source>Delete sensors</source>
        <translation>Eliminar sensores</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Encender</translation>
    </message>
    <message>
        <source>Draw region</source>
        <translation>Dibujar región</translation>
    </message>
    <message>
        <source>Cut hole</source>
        <translation>Recortar agujero</translation>
    </message>
    <message>
        <source>Move vertex</source>
        <translation>Mover vértice</translation>
    </message>
    <message>
        <source>Insert vertex</source>
        <translation>Insertar vértice</translation>
    </message>
    <message>
        <source>Delete vertex</source>
        <translation>Eliminar vértice</translation>
    </message>
    <message>
        <source>Delete part</source>
        <translation>Eliminar parte</translation>
    </message>
    <message>
        <source>Delete hole</source>
        <translation>Eliminar agujero</translation>
    </message>
    <message>
        <source>Set radius</source>
        <translation>Fijar el radio</translation>
    </message>
    <message>
        <source>Filter sensors</source>
        <translation>Filtrar sensores</translation>
    </message>
    <message>
        <source>Move polygon</source>
        <translation>Mover polígono</translation>
    </message>
</context>
<context>
    <name>quadcover::ExperimentDialog</name>
    <message>
        <source>Quick, all of them take under a minute. In full they take several.</source>
        <translation>En modo rápido, todos juntos tardan menos de un minuto. Completos, tardan varios.</translation>
    </message>
    <message>
        <source>The paper’s experiments</source>
        <translation>Los experimentos del artículo</translation>
    </message>
    <message>
        <source>Table: 50 vertices and 30 circles</source>
        <translation>Tabla: 50 vértices y 30 círculos</translation>
    </message>
    <message>
        <source>From 3 to 50 vertices</source>
        <translation>De 3 a 50 vértices</translation>
    </message>
    <message>
        <source>From 1 to 30 circles</source>
        <translation>De 1 a 30 círculos</translation>
    </message>
    <message>
        <source>The Caribbean</source>
        <translation>El Caribe</translation>
    </message>
    <message>
        <source>Sensitivity to C and Nmin</source>
        <translation>Sensibilidad a C y Nmin</translation>
    </message>
    <message>
        <source>Error and cost against ε</source>
        <translation>Error y coste frente a ε</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experimento</translation>
    </message>
    <message>
        <source>Charts and tables</source>
        <translation>Gráficos y tablas</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Stopped. What was finished is kept.</source>
        <translation>Detenido. Se conserva lo terminado.</translation>
    </message>
    <message>
        <source>Folder for the tables and charts</source>
        <translation>Carpeta para las tablas y los gráficos</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Running. Other work on this computer will show in the times.</source>
        <translation>En marcha. Otras tareas de este equipo se notarán en los tiempos.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Terminado.</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ejecutar</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>Gráfico: %1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tabla: %1</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>&amp;Quick: fewer trials</source>
        <translation>&amp;Rápido: menos ensayos</translation>
    </message>
    <message>
        <source>&amp;Save All…</source>
        <translation>&amp;Guardar todo…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Other results</source>
        <translation>Otros resultados</translation>
    </message>
    <message>
        <source>Chart: %1 against %2, with fewer samples</source>
        <translation>Gráfico: %1 frente a %2, con menos muestras</translation>
    </message>
    <message>
        <source>Chart: %1 against %2</source>
        <translation>Gráfico: %1 frente a %2</translation>
    </message>
</context>
<context>
    <name>quadcover::Explanation</name>
    <message>
        <source>Algorithm 1: partition a cell E</source>
        <translation>Algoritmo 1: dividir una celda E</translation>
    </message>
    <message>
        <source>classify E: interior, exterior or boundary</source>
        <translation>clasificar E: interior, exterior o de frontera</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; E is exterior: &lt;b&gt;stop&lt;/b&gt;</source>
        <translation>&lt;b&gt;si&lt;/b&gt; E es exterior: &lt;b&gt;parar&lt;/b&gt;</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; a disk holds E, or few cross it: settle E</source>
        <translation>&lt;b&gt;si&lt;/b&gt; un disco contiene E, o pocos la cruzan: resolver E</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; E is interior, or its side ≤ δ: settle E</source>
        <translation>&lt;b&gt;si&lt;/b&gt; E es interior, o su lado ≤ δ: resolver E</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; split E into four</source>
        <translation>&lt;b&gt;si no&lt;/b&gt;, partir E en cuatro</translation>
    </message>
    <message>
        <source>partition each quarter</source>
        <translation>dividir cada cuarto</translation>
    </message>
    <message>
        <source>Algorithm 2: settle a leaf E</source>
        <translation>Algoritmo 2: resolver una hoja E</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; E is interior: add all of E</source>
        <translation>&lt;b&gt;si&lt;/b&gt; E es interior: sumar E entera</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; add all of E if its centre is covered</source>
        <translation>&lt;b&gt;si no&lt;/b&gt;, sumar E entera si su centro está cubierto</translation>
    </message>
    <message>
        <source>m ← the number of circles crossing E</source>
        <translation>m ← número de circunferencias que cruzan E</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; a disk holds E: add the region in E</source>
        <translation>&lt;b&gt;si&lt;/b&gt; un disco contiene E: sumar la región en E</translation>
    </message>
    <message>
        <source>&lt;b&gt;else if&lt;/b&gt; m = 1: add by Green’s theorem</source>
        <translation>&lt;b&gt;si no, si&lt;/b&gt; m = 1: sumar por el teorema de Green</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; add each disk within its power cell</source>
        <translation>&lt;b&gt;si no&lt;/b&gt;, sumar cada disco en su celda de potencia</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; N ← max(N&lt;sub&gt;min&lt;/sub&gt;, ⌈C·m·κ·A / ε²⌉)</source>
        <translation>&lt;b&gt;si no&lt;/b&gt;, N ← máx(N&lt;sub&gt;min&lt;/sub&gt;, ⌈C·m·κ·A / ε²⌉)</translation>
    </message>
    <message>
        <source>draw N points; add E’s share of hits</source>
        <translation>sortear N puntos; sumar E según sus aciertos</translation>
    </message>
    <message>
        <source>Boundary cell</source>
        <translation>Celda de frontera</translation>
    </message>
    <message>
        <source>Interior cell</source>
        <translation>Celda interior</translation>
    </message>
    <message>
        <source>Exterior cell</source>
        <translation>Celda exterior</translation>
    </message>
    <message>
        <source>This cell is interior: it lies wholly in the region and wholly in a disk.</source>
        <translation>Esta celda es interior: está por completo en la región y por completo en un disco.</translation>
    </message>
    <message>
        <source>This cell is interior: it lies in the region and in a disk, and no outline or circle crosses it.</source>
        <translation>Esta celda es interior: está en la región y en un disco, y no la cruza ningún contorno ni circunferencia.</translation>
    </message>
    <message>
        <source>This cell is exterior: it lies outside the region.</source>
        <translation>Esta celda es exterior: queda fuera de la región.</translation>
    </message>
    <message>
        <source>This cell is exterior: no disk reaches it.</source>
        <translation>Esta celda es exterior: ningún disco la alcanza.</translation>
    </message>
    <message>
        <source>This cell is exterior: it meets the region and a disk, but never in the same place.</source>
        <translation>Esta celda es exterior: toca la región y un disco, pero nunca en el mismo lugar.</translation>
    </message>
    <message>
        <source>This is a boundary cell: a disk holds it, but the region’s outline crosses it.</source>
        <translation>Es una celda de frontera: un disco la contiene, pero el contorno de la región la cruza.</translation>
    </message>
    <message>
        <source>This is a boundary cell: the region’s outline and a circle cross it.</source>
        <translation>Es una celda de frontera: la cruzan el contorno de la región y una circunferencia.</translation>
    </message>
    <message>
        <source>This is a boundary cell: the region’s outline and %1 circles cross it.</source>
        <translation>Es una celda de frontera: la cruzan el contorno de la región y %1 circunferencias.</translation>
    </message>
    <message>
        <source>This is a boundary cell: a circle crosses it.</source>
        <translation>Es una celda de frontera: la cruza una circunferencia.</translation>
    </message>
    <message>
        <source>This is a boundary cell: %1 circles cross it.</source>
        <translation>Es una celda de frontera: la cruzan %1 circunferencias.</translation>
    </message>
    <message>
        <source>Too much is going on in it to integrate at once, so it is split into four.</source>
        <translation>Es demasiado compleja para integrarla de una vez, así que se parte en cuatro.</translation>
    </message>
    <message>
        <source>It is still larger than δ, so it is split into four.</source>
        <translation>Aún es mayor que δ, así que se parte en cuatro.</translation>
    </message>
    <message>
        <source>A disk holds all of it, so all of its region counts: %1.</source>
        <translation>Un disco la contiene entera, así que cuenta toda su región: %1.</translation>
    </message>
    <message>
        <source>Only one circle matters, so Green’s theorem gives its covered area exactly: %1.</source>
        <translation>Solo importa una circunferencia, así que el teorema de Green da su área cubierta exacta: %1.</translation>
    </message>
    <message>
        <source>Straight lines share it out among its few disks, and each share is exact: %1.</source>
        <translation>Unas rectas la reparten entre sus pocos discos, y cada parte es exacta: %1.</translation>
    </message>
    <message>
        <source>No disk holds it, so %1 random points estimate its covered area: %2.</source>
        <translation>Ningún disco la contiene, así que %1 puntos aleatorios estiman su área cubierta: %2.</translation>
    </message>
    <message>
        <source>It is small enough, so its centre decides for all of it: %1.</source>
        <translation>Es lo bastante pequeña, así que su centro decide por toda ella: %1.</translation>
    </message>
    <message>
        <source>It adds nothing, and is not looked at again.</source>
        <translation>No aporta nada y no se vuelve a mirar.</translation>
    </message>
    <message>
        <source>Level %1 has %2 interior, %3 exterior and %4 boundary cells.</source>
        <translation>El nivel %1 tiene %2 celdas interiores, %3 exteriores y %4 de frontera.</translation>
    </message>
    <message>
        <source>Only boundary cells are split for the next level.</source>
        <translation>Solo las celdas de frontera se parten para el nivel siguiente.</translation>
    </message>
    <message>
        <source>Random points fall into the dashed box. The estimate is the box’s area times the fraction of them that hit.</source>
        <translation>Caen puntos al azar en el recuadro discontinuo. La estimación es el área del recuadro por la fracción de aciertos.</translation>
    </message>
    <message>
        <source>The grid is counted row by row, from the bottom up. Each point that is covered adds its part of a square.</source>
        <translation>La malla se cuenta fila a fila, de abajo arriba. Cada punto cubierto suma su parte de un cuadrado.</translation>
    </message>
    <message>
        <source>Each arc and edge around the covered area adds a signed term of Green’s theorem. Only the whole sum is an area.</source>
        <translation>Cada arco y cada lado del área cubierta suma un término con signo del teorema de Green. Solo la suma entera es un área.</translation>
    </message>
    <message>
        <source>The region is cut into triangles. One that a single circle crosses is exact, and one that several cross is halved.</source>
        <translation>La región se corta en triángulos. El que cruza un solo círculo es exacto, y el que cruzan varios se parte en dos.</translation>
    </message>
</context>
<context>
    <name>quadcover::FigureDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>Exportar una figura</translation>
    </message>
    <message>
        <source>F&amp;igure</source>
        <translation>F&amp;igura</translation>
    </message>
    <message>
        <source>&amp;Extent</source>
        <translation>&amp;Extensión</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>Ca&amp;pas</translation>
    </message>
    <message>
        <source>The whole scene</source>
        <translation>Toda la escena</translation>
    </message>
    <message>
        <source>The current view</source>
        <translation>La vista actual</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>figura</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Dibujando…</translation>
    </message>
    <message>
        <source>In SVG and PDF, all of it is vectors.</source>
        <translation>En SVG y PDF, todo es vectorial.</translation>
    </message>
    <message>
        <source>Too heavy for vectors, so saved as images at %1 dpi: %2.</source>
        <translation>Demasiado pesado para vectores; se guarda como imagen a %1 ppp: %2.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message>
        <source>Saved %1 files, from %2 on.</source>
        <translation>Se han guardado %1 archivos, a partir de %2.</translation>
    </message>
    <message>
        <source>Copied, as an image and as vectors.</source>
        <translation>Copiado, como imagen y como vectores.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>&amp;Data from</source>
        <translation>&amp;Datos de</translation>
    </message>
    <message>
        <source>The whole scene, with the view as an inset</source>
        <translation>Toda la escena, con la vista como detalle</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Playback in %1 frames</source>
        <translation>Reproducción en %1 fotogramas</translation>
    </message>
    <message>
        <source>One of %1 frames. A GIF plays them, a PDF gets a page for each, and PNG and SVG are numbered files.</source>
        <translation>Uno de %1 fotogramas. Un GIF los anima, un PDF tiene una página por cada uno, y PNG y SVG son archivos numerados.</translation>
    </message>
    <message>
        <source>Caption with the &amp;method and the data</source>
        <translation>Pie con el &amp;método y los datos</translation>
    </message>
</context>
<context>
    <name>quadcover::FileController</name>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Falló el guardado automático: %1</translation>
    </message>
    <message>
        <source>Nothing was opened</source>
        <translation>No se ha abierto nada</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>The project was not saved</source>
        <translation>No se ha guardado el proyecto</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>Unsaved work was found</source>
        <translation>Se ha encontrado trabajo sin guardar</translation>
    </message>
    <message>
        <source>QuadCover was not closed properly, and kept a copy of your work from %1. Open it?</source>
        <translation>QuadCover no se cerró correctamente y conservó una copia de su trabajo del %1. ¿Abrirla?</translation>
    </message>
    <message>
        <source>Open one project, or one region and one list of sensors.</source>
        <translation>Abra un proyecto, o una región y una lista de sensores.</translation>
    </message>
    <message>
        <source>Opened, with warnings</source>
        <translation>Abierto, con avisos</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>“%1” has changes that are not saved. Save them first?</source>
        <translation>«%1» tiene cambios sin guardar. ¿Guardarlos antes?</translation>
    </message>
    <message>
        <source>coverage</source>
        <translation>cobertura</translation>
    </message>
    <message>
        <source>Save “%1”</source>
        <translation>Guardar «%1»</translation>
    </message>
    <message>
        <source>Saved your own scene, from before the lesson.</source>
        <translation>Se guardó su propia escena, la de antes de la lección.</translation>
    </message>
    <message>
        <source>Take zones</source>
        <translation>Tomar zonas</translation>
    </message>
    <message>
        <source>the field below</source>
        <translation>el campo de abajo</translation>
    </message>
    <message>
        <source>Use as Demand…</source>
        <translation>Usar como demanda…</translation>
    </message>
    <message>
        <source>Use as Candidates…</source>
        <translation>Usar como candidatos…</translation>
    </message>
    <message>
        <source>Draw or open a region first; a demand is cut to it.</source>
        <translation>Dibuje o abra antes una región; la demanda se recorta a ella.</translation>
    </message>
    <message>
        <source>Add a demand</source>
        <translation>Añadir una demanda</translation>
    </message>
    <message>
        <source>Remove the demand</source>
        <translation>Quitar la demanda</translation>
    </message>
    <message>
        <source>Draw or open a region first.</source>
        <translation>Dibuje o abra antes una región.</translation>
    </message>
    <message>
        <source>Add candidate sites</source>
        <translation>Añadir sitios candidatos</translation>
    </message>
    <message>
        <source>Remove the candidate sites</source>
        <translation>Quitar los sitios candidatos</translation>
    </message>
</context>
<context>
    <name>quadcover::GapsPanel</name>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Of the region</source>
        <translation>De la región</translation>
    </message>
    <message>
        <source>There are no gaps: all of the region is covered.</source>
        <translation>No hay huecos: toda la región está cubierta.</translation>
    </message>
    <message>
        <source>No region yet</source>
        <translation>Aún no hay región</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Gaps in the coverage: %1. Choose one to go there.</source>
        <translation>Huecos en la cobertura: %1. Elija uno para ir allí.</translation>
    </message>
</context>
<context>
    <name>quadcover::ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>Lo que se ha encontrado</translation>
    </message>
    <message>
        <source>Swap the Files</source>
        <translation>Intercambiar los archivos</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Keep the current sensors</source>
        <translation>Conservar los sensores actuales</translation>
    </message>
    <message>
        <source>Ready, on the earth.</source>
        <translation>Listo, en la Tierra.</translation>
    </message>
    <message>
        <source>Ready, on the plane.</source>
        <translation>Listo, en el plano.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Add to the current sensors</source>
        <translation>Añadir a los sensores actuales</translation>
    </message>
    <message>
        <source>Keep the current region</source>
        <translation>Conservar la región actual</translation>
    </message>
    <message>
        <source>Import candidate sites</source>
        <translation>Importar sitios candidatos</translation>
    </message>
</context>
<context>
    <name>quadcover::ImportForm</name>
    <message>
        <source>Projects, regions and sensors</source>
        <translation>Proyectos, regiones y sensores</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
</context>
<context>
    <name>quadcover::KeyboardPointer</name>
    <message>
        <source>Arrows move the crosshair, finely with Shift. Space clicks, Shift+Space holds or lets go, and Enter closes an outline.</source>
        <translation>Las flechas mueven la cruz; con Mayús, poco a poco. Espacio hace clic, Mayús+Espacio sujeta o suelta, e Intro cierra un contorno.</translation>
    </message>
</context>
<context>
    <name>quadcover::LandChooser</name>
    <message>
        <source>Choose land</source>
        <translation>Elegir tierra</translation>
    </message>
</context>
<context>
    <name>quadcover::Layer</name>
    <message>
        <source>Level %L1: %2 so far</source>
        <translation>Nivel %L1: %2 hasta ahora</translation>
    </message>
    <message>
        <source>Cell %L1: %2 so far</source>
        <translation>Celda %L1: %2 hasta ahora</translation>
    </message>
    <message>
        <source>Boundary cells</source>
        <translation>Celdas de frontera</translation>
    </message>
    <message>
        <source>Interior cells</source>
        <translation>Celdas interiores</translation>
    </message>
    <message>
        <source>Exterior cells</source>
        <translation>Celdas exteriores</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>1 sensor</source>
        <translation>1 sensor</translation>
    </message>
    <message>
        <source>%1 sensors</source>
        <translation>%1 sensores</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 o más</translation>
    </message>
    <message>
        <source>Uncovered</source>
        <translation>Sin cubrir</translation>
    </message>
    <message>
        <source>Coordinate grid</source>
        <translation>Cuadrícula de coordenadas</translation>
    </message>
    <message>
        <source>%1 sensors deep</source>
        <translation>%1 sensores superpuestos</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Acierto</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>Fallo</translation>
    </message>
    <message>
        <source>Sensors’ names</source>
        <translation>Nombres de los sensores</translation>
    </message>
    <message>
        <source>Covered by the selection alone</source>
        <translation>Cubierto solo por la selección</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Region outline</source>
        <translation>Contorno de la región</translation>
    </message>
    <message>
        <source>Samples (zoom in)</source>
        <translation>Muestras (al acercar)</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Apagado</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Estimado</translation>
    </message>
    <message>
        <source>One circle</source>
        <translation>Una circunferencia</translation>
    </message>
    <message>
        <source>In a disk</source>
        <translation>Dentro de un disco</translation>
    </message>
    <message>
        <source>Bare</source>
        <translation>Sin cubrir</translation>
    </message>
    <message>
        <source>Other methods’ view</source>
        <translation>Vista de otros métodos</translation>
    </message>
    <message>
        <source>Miss (only some points are shown)</source>
        <translation>Fallo (solo se muestran algunos puntos)</translation>
    </message>
    <message>
        <source>Arc of the boundary</source>
        <translation>Arco de la frontera</translation>
    </message>
    <message>
        <source>Edge of the boundary</source>
        <translation>Arista de la frontera</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>%1 of a zone covered</source>
        <translation>%1 de la zona cubierta</translation>
    </message>
    <message>
        <source>World map</source>
        <translation>Mapa del mundo</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Selection’s own area</source>
        <translation>Área propia de la selección</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Hasta ahora: %1</translation>
    </message>
    <message>
        <source>Candidate sites</source>
        <translation>Sitios candidatos</translation>
    </message>
    <message>
        <source>%1 not covered</source>
        <translation>%1 sin cubrir</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>%1 under %2 or more</source>
        <translation>%1 bajo %2 o más</translation>
    </message>
    <message>
        <source>%1 (largest dot: %2)</source>
        <translation>%1 (punto mayor: %2)</translation>
    </message>
    <message>
        <source>%1 or more per km²</source>
        <translation>%1 o más por km²</translation>
    </message>
    <message>
        <source>%1 or more per square unit</source>
        <translation>%1 o más por unidad cuadrada</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>quadcover::LayersPanel</name>
    <message>
        <source>One colour</source>
        <translation>Un solo color</translation>
    </message>
    <message>
        <source>Rule that settled it</source>
        <translation>Regla aplicada</translation>
    </message>
    <message>
        <source>Sample count</source>
        <translation>Número de muestras</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorear por</translation>
    </message>
    <message>
        <source>Count up to</source>
        <translation>Contar hasta</translation>
    </message>
    <message>
        <source>Opacity of %1</source>
        <translation>Opacidad de %1</translation>
    </message>
    <message>
        <source>Hidden while the zones are shown</source>
        <translation>Oculta mientras se muestran las zonas</translation>
    </message>
    <message>
        <source>Customise</source>
        <translation>Personalizar</translation>
    </message>
    <message>
        <source>Switch single layers, and set their opacity</source>
        <translation>Activar capas sueltas y ajustar su opacidad</translation>
    </message>
</context>
<context>
    <name>quadcover::LegendView</name>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
</context>
<context>
    <name>quadcover::LessonPage</name>
    <message>
        <source>Walk around the boundary</source>
        <translation>Recorrer el borde</translation>
    </message>
    <message>
        <source>The boundary alone gives the area, exactly. By Green’s theorem, walk once around it with the covered side on your left:</source>
        <translation>El borde basta para dar el área exacta. Por el teorema de Green, recórralo una vez con el lado cubierto a su izquierda:</translation>
    </message>
    <message>
        <source>Each edge and arc adds the area that it sweeps from the origin O: plus if anticlockwise, minus if clockwise. What lies outside is swept both ways, and cancels.</source>
        <translation>Cada lado y cada arco suma el área que barre desde el origen O: positiva en sentido antihorario, negativa en el horario. Lo de fuera se barre en ambos sentidos y se anula.</translation>
    </message>
    <message>
        <source>Drag the slider under the map to go from term to term.</source>
        <translation>Arrastre el deslizador bajo el mapa para ir término a término.</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Término</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>True area</source>
        <translation>Área real</translation>
    </message>
    <message>
        <source>No darts at all</source>
        <translation>Sin ningún dardo</translation>
    </message>
    <message>
        <source>The squares of q cancel, so the borders are straight lines, through the points where two circles meet. In its own cell a disk covers whatever any disk does, so Green’s theorem gives each part exactly:</source>
        <translation>Los cuadrados de q se anulan, así que las fronteras son rectas, por los cortes de cada dos círculos. En su celda, un disco cubre todo lo que cubre cualquiera, y Green da cada parte exacta:</translation>
    </message>
    <message>
        <source>Drag the marked disk, and watch the lines follow. With many disks, the quadtree first finds cells that few of them cross.</source>
        <translation>Arrastre el disco marcado y vea cómo lo siguen las rectas. Con muchos discos, el quadtree busca antes celdas que crucen pocos.</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Parte %1</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>How much is covered?</source>
        <translation>¿Cuánto está cubierto?</translation>
    </message>
    <message>
        <source>Each sensor covers a disk C. We want the area A of the field P that at least one of them covers: the green, of any shade.</source>
        <translation>Cada sensor cubre un disco C. Buscamos el área A del campo P que cubre al menos uno: lo verde, de cualquier tono.</translation>
    </message>
    <message>
        <source>Why not add up the disks? Here their areas come to a little more than the whole field’s.</source>
        <translation>¿Por qué no sumar los discos? Aquí sus áreas dan algo más que la de todo el campo.</translation>
    </message>
    <message>
        <source>Guess first: how much of the field do they cover?</source>
        <translation>Adivine primero: ¿cuánto del campo cubren?</translation>
    </message>
    <message>
        <source>Your guess</source>
        <translation>Su estimación</translation>
    </message>
    <message>
        <source>The sum is wrong twice. It counts what lies outside the field, and it counts an overlap once for each disk.</source>
        <translation>La suma falla dos veces. Cuenta lo que queda fuera del campo, y cuenta cada solape una vez por disco.</translation>
    </message>
    <message>
        <source>Drag the marked disk. The sum stays as it is, and the answer does not.</source>
        <translation>Arrastre el disco marcado. La suma no cambia, pero la respuesta sí.</translation>
    </message>
    <message>
        <source>You guessed %1. It is %2.</source>
        <translation>Usted dijo %1. Es %2.</translation>
    </message>
    <message>
        <source>The disks, added up</source>
        <translation>Los discos, sumados</translation>
    </message>
    <message>
        <source>Outside the field</source>
        <translation>Fuera del campo</translation>
    </message>
    <message>
        <source>Counted again</source>
        <translation>Contado de nuevo</translation>
    </message>
    <message>
        <source>The whole field</source>
        <translation>Todo el campo</translation>
    </message>
    <message>
        <source>Throw darts</source>
        <translation>Lanzar dardos</translation>
    </message>
    <message>
        <source>Throw N darts at random into the dashed box B. If a fraction p of them lands on covered field, then about that fraction of the box is covered.</source>
        <translation>Lance N dardos al azar en el recuadro B. Si una fracción p cae en campo cubierto, más o menos esa fracción del recuadro está cubierta.</translation>
    </message>
    <message>
        <source>The estimate wanders, mostly inside a band that narrows as 1/√N. Each further digit costs a hundred times the darts.</source>
        <translation>La estimación oscila, casi siempre dentro de una banda que se estrecha como 1/√N. Cada cifra más cuesta cien veces más dardos.</translation>
    </message>
    <message>
        <source>Drag the slider under the map to throw fewer darts, or more.</source>
        <translation>Arrastre el deslizador bajo el mapa para lanzar más o menos dardos.</translation>
    </message>
    <message>
        <source>Darts</source>
        <translation>Dardos</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>N = %1: A ≈ %2</source>
        <translation>N = %1: A ≈ %2</translation>
    </message>
    <message>
        <source>Lay a grid</source>
        <translation>Tender una malla</translation>
    </message>
    <message>
        <source>Darts clump and leave holes. So put one in the middle of each square of side h, and count the n that hit.</source>
        <translation>Los dardos se agrupan y dejan huecos. Ponga, pues, uno en el centro de cada cuadrado de lado h, y cuente los n que aciertan.</translation>
    </message>
    <message>
        <source>Only the orange squares can be wrong, because the boundary of the covered area runs through them. The work on all the others is wasted.</source>
        <translation>Solo los cuadrados naranjas pueden fallar, porque los atraviesa el borde del área cubierta. El trabajo en los demás se desperdicia.</translation>
    </message>
    <message>
        <source>Drag the slider to make the squares smaller. The orange ones become an ever smaller part.</source>
        <translation>Arrastre el deslizador para achicar los cuadrados. Los naranjas son una parte cada vez menor.</translation>
    </message>
    <message>
        <source>Fineness of the grid</source>
        <translation>Finura de la malla</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>Cuadrados</translation>
    </message>
    <message>
        <source>On the boundary</source>
        <translation>En el borde</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimación</translation>
    </message>
    <message>
        <source>Only the boundary is hard</source>
        <translation>Solo el borde es difícil</translation>
    </message>
    <message>
        <source>A quadtree starts with one square and splits it into four, again and again. But a cell that is all covered, or all bare, is finished, and is not split.</source>
        <translation>Un quadtree empieza con un cuadrado y lo divide en cuatro, una y otra vez. Pero una celda toda cubierta, o toda descubierta, está terminada y no se divide.</translation>
    </message>
    <message>
        <source>Here it has split twice. Click the cells that you expect to be split next.</source>
        <translation>Aquí se ha dividido dos veces. Haga clic en las celdas que cree que se dividirán ahora.</translation>
    </message>
    <message>
        <source>From level to level the cells to examine only double, while those of a full grid grow fourfold.</source>
        <translation>De un nivel al siguiente, las celdas por examinar solo se duplican; las de una malla completa se cuadruplican.</translation>
    </message>
    <message>
        <source>Drag the slider under the map to grow the tree.</source>
        <translation>Arrastre el deslizador bajo el mapa para que crezca el árbol.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Examined</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Divididas</translation>
    </message>
    <message>
        <source>Full grid</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Where circles meet</source>
        <translation>Donde se cruzan los círculos</translation>
    </message>
    <message>
        <source>Green’s theorem settles each small cell that one circle crosses. Where several cross, the paper goes back to darts, but in those cells alone.</source>
        <translation>El teorema de Green resuelve cada celda pequeña que cruza un solo círculo. Donde cruzan varios, el artículo vuelve a los dardos, pero solo en esas celdas.</translation>
    </message>
    <message>
        <source>Click the cell that you expect to get the most darts.</source>
        <translation>Haga clic en la celda que cree que recibirá más dardos.</translation>
    </message>
    <message>
        <source>Drag the small disk. The darts go where it meets the others.</source>
        <translation>Arrastre el disco pequeño. Los dardos van adonde se cruza con los otros.</translation>
    </message>
    <message>
        <source>Your cell gets %1 darts. The most is %2.</source>
        <translation>Su celda recibe %1 dardos. El máximo es %2.</translation>
    </message>
    <message>
        <source>The marked cell gets the most.</source>
        <translation>La celda marcada es la que más recibe.</translation>
    </message>
    <message>
        <source>In the marked cell</source>
        <translation>En la celda marcada</translation>
    </message>
    <message>
        <source>Darts in all cells</source>
        <translation>Dardos en todas las celdas</translation>
    </message>
    <message>
        <source>What ε buys</source>
        <translation>Qué se gana con ε</translation>
    </message>
    <message>
        <source>One number, the tolerance ε, sets the effort. Boundary cells are split until their side is at most δ.</source>
        <translation>Un solo número, la tolerancia ε, fija el esfuerzo. Las celdas de frontera se dividen hasta que su lado es como mucho δ.</translation>
    </message>
    <message>
        <source>Make ε a hundred times smaller. About how many times more boundary cells will there be?</source>
        <translation>Haga ε cien veces menor. ¿Cuántas veces más celdas de frontera habrá, aproximadamente?</translation>
    </message>
    <message>
        <source>The cells become ten times smaller, and they line a curve and do not fill an area. The darts grow much faster, and the error falls.</source>
        <translation>Las celdas se hacen diez veces menores, y siguen una curva en vez de llenar un área. Los dardos crecen mucho más deprisa, y el error baja.</translation>
    </message>
    <message>
        <source>Drag the slider to change ε.</source>
        <translation>Arrastre el deslizador para cambiar ε.</translation>
    </message>
    <message>
        <source>Tolerance, from coarse to fine</source>
        <translation>Tolerancia, de gruesa a fina</translation>
    </message>
    <message>
        <source>Right: about ten times.</source>
        <translation>Correcto: unas diez veces.</translation>
    </message>
    <message>
        <source>Only about ten times.</source>
        <translation>Solo unas diez veces.</translation>
    </message>
    <message>
        <source>Boundary cells</source>
        <translation>Celdas de frontera</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo del 95 %</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>The race</source>
        <translation>La carrera</translation>
    </message>
    <message>
        <source>Every method now runs on this scene, with more and more effort. Lower and further left is better. A slope of −1 means that ten times the time buys one more digit.</source>
        <translation>Ahora cada método corre en esta escena, con más y más esfuerzo. Abajo y a la izquierda es mejor. Con pendiente −1, diez veces más tiempo da una cifra más.</translation>
    </message>
    <message>
        <source>Make the scene your own: add disks (D), draw a field (P), or start afresh. The race starts again after each change.</source>
        <translation>Haga suya la escena: añada discos (D), dibuje un campo (P) o empiece de cero. La carrera se repite tras cada cambio.</translation>
    </message>
    <message>
        <source>Start Afresh</source>
        <translation>Empezar de cero</translation>
    </message>
    <message>
        <source>Overlapping disks can be measured one at a time. Give each point q to the disk for which its power, |q − c|² − r², is least. That is the disk’s power cell V:</source>
        <translation>Los discos solapados se pueden medir de uno en uno. Dé cada punto q al disco para el que su potencia, |q − c|² − r², es mínima. Esa es la celda de potencia V del disco:</translation>
    </message>
    <message>
        <source>The %1 orange cells are split, and you found %2. Wrong choices: %3.</source>
        <translation>Se dividen las %1 celdas naranjas, y usted encontró %2. Fallos: %3.</translation>
    </message>
    <message>
        <source>A cell E gets more darts the more circles cross it (its multiplicity m), and the more tightly they bend (its curvature κ, which adds up 1/r). Lengths are in units of the field’s diameter.</source>
        <translation>Una celda E recibe más dardos cuantos más círculos la cruzan (su multiplicidad m) y cuanto más se curvan (su curvatura κ, suma de 1/r). La unidad de longitud es el diámetro del campo.</translation>
    </message>
</context>
<context>
    <name>quadcover::LessonPanel</name>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>Salir de la lección</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Show the Answer</source>
        <translation>Ver la respuesta</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Key: %1</source>
        <translation>Tecla: %1</translation>
    </message>
</context>
<context>
    <name>quadcover::LineLabels</name>
    <message>
        <source>slope</source>
        <translation>pendiente</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
</context>
<context>
    <name>quadcover::MainWindow</name>
    <message>
        <source>Side Panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Planificar</translation>
    </message>
    <message>
        <source>&amp;Methods</source>
        <translation>&amp;Métodos</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>The radius of the sensors that a click drops</source>
        <translation>El radio de los sensores que se colocan con un clic</translation>
    </message>
    <message>
        <source>Radius (km)</source>
        <translation>Radio (km)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
</context>
<context>
    <name>quadcover::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual (en inglés)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No se ha encontrado</translation>
    </message>
</context>
<context>
    <name>quadcover::MapBar</name>
    <message>
        <source>Use %1 as the Region</source>
        <translation>Usar %1 como región</translation>
    </message>
    <message>
        <source>Use the country as the region</source>
        <translation>Usar el país como región</translation>
    </message>
</context>
<context>
    <name>quadcover::MapTips</name>
    <message>
        <source>%1 (switched off)</source>
        <translation>%1 (apagado)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Cubre</translation>
    </message>
    <message>
        <source>Covers alone</source>
        <translation>Cubre en solitario</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Uncovered</source>
        <translation>Sin cubrir</translation>
    </message>
    <message>
        <source>%1, alone %2</source>
        <translation>%1, en solitario %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
</context>
<context>
    <name>quadcover::Menus</name>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>&amp;Compare Methods</source>
        <translation>&amp;Comparar métodos</translation>
    </message>
    <message>
        <source>The Paper’s &amp;Experiments…</source>
        <translation>Los &amp;experimentos del artículo…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Nothing was pasted</source>
        <translation>No se ha pegado nada</translation>
    </message>
    <message>
        <source>Draw a region first; sensors are scattered inside it.</source>
        <translation>Dibuje antes una región; los sensores se reparten dentro de ella.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>Dup&amp;licar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Switch &amp;Off or On</source>
        <translation>&amp;Apagar o encender</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Scatter Sensors…</source>
        <translation>Repart&amp;ir sensores…</translation>
    </message>
    <message>
        <source>Export &amp;Figure…</source>
        <translation>Exportar &amp;figura…</translation>
    </message>
    <message>
        <source>Export &amp;Data</source>
        <translation>Exportar &amp;datos</translation>
    </message>
    <message>
        <source>&amp;Gaps…</source>
        <translation>&amp;Huecos…</translation>
    </message>
    <message>
        <source>Multiplicity &amp;Levels…</source>
        <translation>&amp;Niveles de multiplicidad…</translation>
    </message>
    <message>
        <source>&amp;Quadtree Cells…</source>
        <translation>Celdas del &amp;quadtree…</translation>
    </message>
    <message>
        <source>&amp;Sensors…</source>
        <translation>&amp;Sensores…</translation>
    </message>
    <message>
        <source>Sensors with Their &amp;Areas…</source>
        <translation>Sensores con sus á&amp;reas…</translation>
    </message>
    <message>
        <source>&amp;Zones…</source>
        <translation>&amp;Zonas…</translation>
    </message>
    <message>
        <source>Table of the &amp;Methods…</source>
        <translation>Tabla de los &amp;métodos…</translation>
    </message>
    <message>
        <source>Export Everything as a &amp;Zip…</source>
        <translation>Exportar todo en un &amp;zip…</translation>
    </message>
    <message>
        <source>coverage</source>
        <translation>cobertura</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguno todavía</translation>
    </message>
    <message>
        <source>&amp;New on the Plane</source>
        <translation>&amp;Nuevo en el plano</translation>
    </message>
    <message>
        <source>New on the &amp;Earth</source>
        <translation>Nuevo en la &amp;Tierra</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a project, or a region and its sensors</source>
        <translation>Abrir un proyecto, o una región y sus sensores</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Caribbean: 71 masts on a real coast</source>
        <translation>Caribe: 71 antenas en una costa real</translation>
    </message>
    <message>
        <source>The paper’s scene: 50 vertices, 30 disks</source>
        <translation>La escena del artículo: 50 vértices, 30 discos</translation>
    </message>
    <message>
        <source>An island in a lake</source>
        <translation>Una isla en un lago</translation>
    </message>
    <message>
        <source>Twelve circles through one point</source>
        <translation>Doce circunferencias por un punto</translation>
    </message>
    <message>
        <source>A crowd: 100,000 sensors</source>
        <translation>Una multitud: 100 000 sensores</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Guided &amp;Lesson</source>
        <translation>&amp;Lección guiada</translation>
    </message>
    <message>
        <source>&amp;About QuadCover</source>
        <translation>&amp;Acerca de QuadCover</translation>
    </message>
    <message>
        <source>About QuadCover</source>
        <translation>Acerca de QuadCover</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planificación</translation>
    </message>
    <message>
        <source>&amp;Planning</source>
        <translation>&amp;Planificación</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Colocar</translation>
    </message>
    <message>
        <source>P&amp;lace Sensors</source>
        <translation>&amp;Colocar sensores</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>&amp;Gaps</source>
        <translation>&amp;Huecos</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation>&amp;Zonas</translation>
    </message>
    <message>
        <source>Find &amp;Redundant Sensors</source>
        <translation>Buscar sensores &amp;redundantes</translation>
    </message>
    <message>
        <source>Snap to the &amp;Grid</source>
        <translation>Ajustar a la &amp;cuadrícula</translation>
    </message>
    <message>
        <source>Point with the &amp;Keyboard</source>
        <translation>Apuntar con el &amp;teclado</translation>
    </message>
    <message>
        <source>&amp;Fit the Scene</source>
        <translation>&amp;Encuadrar la escena</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Go to the &amp;Map</source>
        <translation>Ir al &amp;mapa</translation>
    </message>
    <message>
        <source>Show or Hide the &amp;Side Panel</source>
        <translation>Mostrar u &amp;ocultar el panel lateral</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Tema oscuro</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Presentación</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>&amp;Exportar tabla…</translation>
    </message>
    <message>
        <source>Within %1 of the Radius</source>
        <translation>A menos del %1 del radio</translation>
    </message>
    <message>
        <source>Arcs as &amp;Edges</source>
        <translation>Arcos como a&amp;ristas</translation>
    </message>
    <message>
        <source>&amp;Radius (km)</source>
        <translation>&amp;Radio (km)</translation>
    </message>
    <message>
        <source>&amp;Radius</source>
        <translation>&amp;Radio</translation>
    </message>
    <message>
        <source>Set Rad&amp;ius…</source>
        <translation>&amp;Fijar el radio…</translation>
    </message>
    <message>
        <source>&amp;Covered Area…</source>
        <translation>Área &amp;cubierta…</translation>
    </message>
    <message>
        <source>Add Se&amp;nsors from a File…</source>
        <translation>Añad&amp;ir sensores de un archivo…</translation>
    </message>
    <message>
        <source>Add sensors</source>
        <translation>Añadir sensores</translation>
    </message>
    <message>
        <source>&amp;Take Zones from a File…</source>
        <translation>T&amp;omar zonas de un archivo…</translation>
    </message>
    <message>
        <source>Draw or open a region first; zones are cut to it.</source>
        <translation>Dibuje o abra primero una región; las zonas se recortan a ella.</translation>
    </message>
    <message>
        <source>Take zones</source>
        <translation>Tomar zonas</translation>
    </message>
    <message>
        <source>&lt;h3&gt;QuadCover %1&lt;/h3&gt;&lt;p&gt;How much of this region do these sensor disks cover?&lt;/p&gt;&lt;p&gt;After Yi, Wang, Wang, Li and Liu, “An improved boundary-focused adaptive quadtree algorithm for circle-polygon intersection area approximation”.&lt;/p&gt;&lt;p&gt;Coasts, borders and lakes are from Natural Earth, which is in the public domain. Cities are from GeoNames, under CC BY 4.0, and the countries’ names from Unicode CLDR.&lt;/p&gt;&lt;p&gt;QuadCover is free software under the GNU GPL, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;QuadCover %1&lt;/h3&gt;&lt;p&gt;¿Qué parte de esta región cubren estos discos de sensores?&lt;/p&gt;&lt;p&gt;Según Yi, Wang, Wang, Li y Liu, «An improved boundary-focused adaptive quadtree algorithm for circle-polygon intersection area approximation».&lt;/p&gt;&lt;p&gt;Las costas, las fronteras y los lagos son de Natural Earth, de dominio público. Las ciudades son de GeoNames, con licencia CC BY 4.0, y los nombres de los países, de Unicode CLDR.&lt;/p&gt;&lt;p&gt;QuadCover es software libre bajo la GNU GPL, versión 3 o posterior.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Lo&amp;ngitude</source>
        <translation>Lo&amp;ngitud</translation>
    </message>
    <message>
        <source>La&amp;titude</source>
        <translation>La&amp;titud</translation>
    </message>
    <message>
        <source>Show in the &amp;Table</source>
        <translation>Mostrar en la &amp;tabla</translation>
    </message>
    <message>
        <source>&amp;Type Coordinates…</source>
        <translation>Escribir coor&amp;denadas…</translation>
    </message>
    <message>
        <source>Delete &amp;Vertex</source>
        <translation>Eliminar &amp;vértice</translation>
    </message>
    <message>
        <source>Insert &amp;Vertex</source>
        <translation>Insertar &amp;vértice</translation>
    </message>
    <message>
        <source>&amp;Move Polygon</source>
        <translation>&amp;Mover polígono</translation>
    </message>
    <message>
        <source>Delete &amp;Polygon</source>
        <translation>Eliminar &amp;polígono</translation>
    </message>
    <message>
        <source>Delete &amp;Hole</source>
        <translation>Eliminar a&amp;gujero</translation>
    </message>
    <message>
        <source>Use %1 as the Region</source>
        <translation>Usar %1 como región</translation>
    </message>
    <message>
        <source>Add %1 to the Region</source>
        <translation>Añadir %1 a la región</translation>
    </message>
    <message>
        <source>&amp;Add a Sensor Here</source>
        <translation>Añadir un &amp;sensor aquí</translation>
    </message>
    <message>
        <source>Inspect the C&amp;ell Here</source>
        <translation>&amp;Inspeccionar esta celda</translation>
    </message>
    <message>
        <source>&amp;Copy Coordinates</source>
        <translation>&amp;Copiar coordenadas</translation>
    </message>
    <message>
        <source>&amp;Coverage</source>
        <translation>&amp;Cobertura</translation>
    </message>
    <message>
        <source>&amp;Quadtree</source>
        <translation>&amp;Quadtree</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>Ta&amp;bla</translation>
    </message>
    <message>
        <source>Find a Pl&amp;ace</source>
        <translation>Buscar un lu&amp;gar</translation>
    </message>
    <message>
        <source>Places are on the earth. Start with File &gt; New on the Earth.</source>
        <translation>Los lugares están en la Tierra. Empiece con Archivo &gt; Nuevo en la Tierra.</translation>
    </message>
    <message>
        <source>Sensors: %1</source>
        <translation>Sensores: %1</translation>
    </message>
    <message>
        <source>Add a &amp;Demand from a File…</source>
        <translation>Añadir una &amp;demanda desde un archivo…</translation>
    </message>
    <message>
        <source>Add a demand</source>
        <translation>Añadir una demanda</translation>
    </message>
    <message>
        <source>Re&amp;move the Demand</source>
        <translation>Quitar la de&amp;manda</translation>
    </message>
    <message>
        <source>People: the towns of Colombia</source>
        <translation>Población: las ciudades de Colombia</translation>
    </message>
    <message>
        <source>Add &amp;Candidate Sites from a File…</source>
        <translation>Añadir sitios &amp;candidatos desde un archivo…</translation>
    </message>
    <message>
        <source>Add candidate sites</source>
        <translation>Añadir sitios candidatos</translation>
    </message>
    <message>
        <source>Re&amp;move the Candidate Sites</source>
        <translation>&amp;Quitar los sitios candidatos</translation>
    </message>
</context>
<context>
    <name>quadcover::Message</name>
    <message>
        <source>By %1 or more</source>
        <translation>Por %1 o más</translation>
    </message>
    <message>
        <source>--bbox is %1; give four numbers W,S,E,N with S below N, as in --bbox=-90,7,-59,24</source>
        <translation>--bbox es %1; indique cuatro números O,S,E,N con S menor que N, como en --bbox=-90,7,-59,24</translation>
    </message>
    <message>
        <source>%1 has %2 where it needs NAME=VALUE</source>
        <translation>%1 contiene %2 donde necesita NOMBRE=VALOR</translation>
    </message>
    <message>
        <source>%1 is %2; choose one of %3</source>
        <translation>%1 es %2; elija entre %3</translation>
    </message>
    <message>
        <source>A built-in scene: %1</source>
        <translation>Una escena incorporada: %1</translation>
    </message>
    <message>
        <source>a project is read as it was saved; the flags for input go with a region and its sensors</source>
        <translation>un proyecto se lee tal como se guardó; las opciones de entrada son para una región y sus sensores</translation>
    </message>
    <message>
        <source>%1 did not finish within %2 s; raise --budget to let it</source>
        <translation>%1 no terminó en %2 s; aumente --budget para que termine</translation>
    </message>
    <message>
        <source>Areas are in %1. Laying the scene flat took %2 more, once for all methods.</source>
        <translation>Las áreas están en %1. Proyectar la escena llevó %2 más, una sola vez para todos los métodos.</translation>
    </message>
    <message>
        <source>The tables and charts are in %1.</source>
        <translation>Las tablas y los gráficos están en %1.</translation>
    </message>
    <message>
        <source>%1, or all</source>
        <translation>%1 o all</translation>
    </message>
    <message>
        <source>%1: with --what all, the name must end in .zip</source>
        <translation>%1: con --what all, el nombre debe terminar en .zip</translation>
    </message>
    <message>
        <source>%1, or all for a zip</source>
        <translation>%1, o all para un zip</translation>
    </message>
    <message>
        <source>quadcover: wrong usage (%1); --help lists the flags</source>
        <translation>quadcover: uso incorrecto (%1); --help enumera las opciones</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 is %2; give a whole number from 0 to %3</source>
        <translation>%1 es %2; indique un número entero de 0 a %3</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Nuevo %1</translation>
    </message>
    <message>
        <source>to add sensors give both --count and --radius; to move some, give --move</source>
        <translation>para añadir sensores indique --count y --radius; para mover algunos, indique --move</translation>
    </message>
    <message>
        <source>the search was stopped; this is the best so far</source>
        <translation>la búsqueda se detuvo; este es el mejor resultado hasta el momento</translation>
    </message>
    <message>
        <source>--preset is %1; choose one of %2</source>
        <translation>--preset es %1; elija entre %2</translation>
    </message>
    <message>
        <source>--size is %1; write it as 140x100mm or 7x5in</source>
        <translation>--size es %1; escríbalo como 140x100mm o 7x5in</translation>
    </message>
    <message>
        <source>--chart is %1; choose one of %2</source>
        <translation>--chart es %1; elija entre %2</translation>
    </message>
    <message>
        <source>no cells are drawn: %1 has no quadtree, or one of over three million cells</source>
        <translation>no se dibujan celdas: %1 no tiene quadtree, o tiene uno de más de tres millones de celdas</translation>
    </message>
    <message>
        <source>too heavy for vectors, so saved as images at %1 dpi: %2</source>
        <translation>demasiado pesado para vectores; se guarda como imagen a %1 ppp: %2</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>the window takes a project, or a region file and a sensor file; for the subcommands, see --help</source>
        <translation>la ventana admite un proyecto, o un archivo de región y otro de sensores; para los subcomandos, vea --help</translation>
    </message>
    <message>
        <source>there is no display to open the window on; &quot;quadcover area&quot; needs none</source>
        <translation>no hay ninguna pantalla donde abrir la ventana; &quot;quadcover area&quot; no la necesita</translation>
    </message>
    <message>
        <source>the subcommand comes first, and its files and flags after it</source>
        <translation>primero va el subcomando, y después sus archivos y opciones</translation>
    </message>
    <message>
        <source>the region is empty; sensors need ground to cover</source>
        <translation>la región está vacía; los sensores necesitan terreno que cubrir</translation>
    </message>
    <message>
        <source>the method %1 gives the union alone; for k above 1 choose the method exact</source>
        <translation>el método %1 solo da la unión; para k mayor que 1 elija el método exact</translation>
    </message>
    <message>
        <source>C = 1: means of %1 trials</source>
        <translation>C = 1: medias de %1 ensayos</translation>
    </message>
    <message>
        <source>Tolerance ε</source>
        <translation>Tolerancia ε</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Error relativo</translation>
    </message>
    <message>
        <source>Means of %1 trials</source>
        <translation>Medias de %1 ensayos</translation>
    </message>
    <message>
        <source>Sampling by ε = %1: means of %2 trials</source>
        <translation>Muestreo con ε = %1: medias de %2 ensayos</translation>
    </message>
    <message>
        <source>Constant C</source>
        <translation>Constante C</translation>
    </message>
    <message>
        <source>%1 is %2; choose a value from %3 to %4</source>
        <translation>%1 es %2; elija un valor de %3 a %4</translation>
    </message>
    <message>
        <source>Each method&apos;s answer</source>
        <translation>El resultado de cada método</translation>
    </message>
    <message>
        <source>Every estimate of every method</source>
        <translation>Todas las estimaciones de todos los métodos</translation>
    </message>
    <message>
        <source>Area by multiplicity</source>
        <translation>Área por multiplicidad</translation>
    </message>
    <message>
        <source>Error against time</source>
        <translation>Error frente al tiempo</translation>
    </message>
    <message>
        <source>Error of each method</source>
        <translation>Error de cada método</translation>
    </message>
    <message>
        <source>Time of each method</source>
        <translation>Tiempo de cada método</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>Area (km²)</source>
        <translation>Área (km²)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>there is no experiment &quot;%1&quot;; choose one of %2, or all</source>
        <translation>no existe el experimento &quot;%1&quot;; elija entre %2 o all</translation>
    </message>
    <message>
        <source>Friedman&apos;s test of the six methods, and Wilcoxon&apos;s of the paper&apos;s against each</source>
        <translation>Prueba de Friedman de los seis métodos, y de Wilcoxon del método del artículo frente a cada uno</translation>
    </message>
    <message>
        <source>Vertices of the polygon</source>
        <translation>Vértices del polígono</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>Círculos</translation>
    </message>
    <message>
        <source>Mean error of %1 trials</source>
        <translation>Error medio de %1 ensayos</translation>
    </message>
    <message>
        <source>Mean time of %1 trials</source>
        <translation>Tiempo medio de %1 ensayos</translation>
    </message>
    <message>
        <source>50 vertices and 30 circles: means of %1 trials</source>
        <translation>50 vértices y 30 círculos: medias de %1 ensayos</translation>
    </message>
    <message>
        <source>Claimed: slope %1</source>
        <translation>Según el artículo: pendiente %1</translation>
    </message>
    <message>
        <source>Samples and leaves</source>
        <translation>Muestras y hojas</translation>
    </message>
    <message>
        <source>Exponents of ε, fitted and as the paper claims them</source>
        <translation>Exponentes de ε, ajustados y según el artículo</translation>
    </message>
    <message>
        <source>the circle of sensor %1 passes the region but is over 1e12 times its size, which cannot be resolved; give it a smaller radius and a nearer centre</source>
        <translation>la circunferencia del sensor %1 pasa por la región pero es más de 1e12 veces mayor, y no se puede resolver; dele un radio menor y un centro más cercano</translation>
    </message>
    <message>
        <source>the region is %1 across, too small for its area to be a number; use a smaller unit</source>
        <translation>la región mide %1 de ancho, demasiado poco para que su área sea un número; use una unidad menor</translation>
    </message>
    <message>
        <source>the zip archive is cut off or damaged; download it again</source>
        <translation>el archivo zip está truncado o dañado; vuelva a descargarlo</translation>
    </message>
    <message>
        <source>the zip archive has more than the limit of %1 entries; unpack it and open the one that you need</source>
        <translation>el archivo zip supera el límite de %1 entradas; descomprímalo y abra la que necesite</translation>
    </message>
    <message>
        <source>the zip archive could not be made; is the memory full?</source>
        <translation>no se pudo crear el archivo zip; ¿está llena la memoria?</translation>
    </message>
    <message>
        <source>this is only Git LFS&apos;s pointer to the file; download the file itself</source>
        <translation>es solo el puntero de Git LFS al archivo; descargue el archivo en sí</translation>
    </message>
    <message>
        <source>this is a web page; download the data that it links to</source>
        <translation>es una página web; descargue los datos a los que enlaza</translation>
    </message>
    <message>
        <source>its content is not in the format that its name promises; export it again</source>
        <translation>su contenido no está en el formato que indica su nombre; vuelva a exportarlo</translation>
    </message>
    <message>
        <source>this is only a companion of a shapefile; open the .shp beside it</source>
        <translation>es solo un archivo auxiliar de un shapefile; abra el .shp que lo acompaña</translation>
    </message>
    <message>
        <source>the zip archive holds no shapefile, map or table; unpack it and see what is in it</source>
        <translation>el archivo zip no contiene ningún shapefile, mapa ni tabla; descomprímalo y vea qué hay dentro</translation>
    </message>
    <message>
        <source>this is neither text nor a format that can be read here; save regions as GeoJSON or a shapefile, and sensors as CSV or xlsx</source>
        <translation>no es texto ni un formato que se pueda leer aquí; guarde las regiones como GeoJSON o shapefile, y los sensores como CSV o xlsx</translation>
    </message>
    <message>
        <source>there is no example &quot;%1&quot;; choose one of %2</source>
        <translation>no existe el ejemplo &quot;%1&quot;; elija entre %2</translation>
    </message>
    <message>
        <source>%1: the name must end in one of %2</source>
        <translation>%1: el nombre debe terminar en una de estas extensiones: %2</translation>
    </message>
    <message>
        <source>%1: its folder does not exist; make it, or choose another</source>
        <translation>%1: su carpeta no existe; créela o elija otra</translation>
    </message>
    <message>
        <source>%1: KML holds only places on the earth, and the scene is on the plane; choose .gpkg or .shp</source>
        <translation>%1: KML solo admite lugares de la Tierra, y la escena está en el plano; elija .gpkg o .shp</translation>
    </message>
    <message>
        <source>the tolerance is %1; give a fraction of the radius from 1e-8 to 0.01</source>
        <translation>la tolerancia es %1; indique una fracción del radio de 1e-8 a 0.01</translation>
    </message>
    <message>
        <source>zones need a field of the region file; name one with --zones</source>
        <translation>las zonas necesitan un campo del archivo de la región; indique uno con --zones</translation>
    </message>
    <message>
        <source>%1 gave no cells to export; choose aqbf, exact or subdivision, with an epsilon that makes fewer than three million</source>
        <translation>%1 no dio celdas que exportar; elija aqbf, exact o subdivision, con un épsilon que produzca menos de tres millones</translation>
    </message>
    <message>
        <source>--what is &quot;%1&quot;; choose one of %2, or all</source>
        <translation>--what es &quot;%1&quot;; elija entre %2 o all</translation>
    </message>
    <message>
        <source>its folders or geometries are nested too deep; export it again as a flat list</source>
        <translation>sus carpetas o geometrías están demasiado anidadas; vuelva a exportarlo como una lista plana</translation>
    </message>
    <message>
        <source>a vertex lacks a coordinate; give it both, or remove it</source>
        <translation>a un vértice le falta una coordenada; dele las dos o elimínelo</translation>
    </message>
    <message>
        <source>it is damaged (%1); export or download it again</source>
        <translation>está dañado (%1); vuelva a exportarlo o a descargarlo</translation>
    </message>
    <message>
        <source>the region&apos;s polygons could not be combined (%1); repair them in a GIS</source>
        <translation>no se pudieron combinar los polígonos de la región (%1); repárelos en un SIG</translation>
    </message>
    <message>
        <source>%1: the folder could not be made (%2); choose another place</source>
        <translation>%1: no se pudo crear la carpeta (%2); elija otro lugar</translation>
    </message>
    <message>
        <source>the seed must be a whole number in quotation marks</source>
        <translation>la semilla debe ser un número entero entre comillas</translation>
    </message>
    <message>
        <source>the project would be larger than the limit of 1 GiB, and could not be opened again; remove some sensors</source>
        <translation>el proyecto superaría el límite de 1 GiB y no se podría volver a abrir; elimine algunos sensores</translation>
    </message>
    <message>
        <source>the project is damaged (%1); open an earlier copy</source>
        <translation>el proyecto está dañado (%1); abra una copia anterior</translation>
    </message>
    <message>
        <source>this is not a whole QuadCover project, as it has no %1; open an earlier copy</source>
        <translation>no es un proyecto de QuadCover completo, porque le falta %1; abra una copia anterior</translation>
    </message>
    <message>
        <source>it was saved in format %1 by a newer QuadCover, and this one reads up to format %2; update the program</source>
        <translation>lo guardó en el formato %1 un QuadCover más reciente, y este lee hasta el formato %2; actualice el programa</translation>
    </message>
    <message>
        <source>it does not name the format, its version and the surface</source>
        <translation>no indica el formato, su versión y la superficie</translation>
    </message>
    <message>
        <source>a ring is not closed, or has a vertex out of range</source>
        <translation>un anillo no está cerrado o tiene un vértice fuera de rango</translation>
    </message>
    <message>
        <source>its header is missing</source>
        <translation>le falta el encabezado</translation>
    </message>
    <message>
        <source>this row is not a sensor</source>
        <translation>esta fila no es un sensor</translation>
    </message>
    <message>
        <source>this row is not a district</source>
        <translation>esta fila no es un distrito</translation>
    </message>
    <message>
        <source>--bbox is W,S,E,N, and on the plane W must be below E</source>
        <translation>--bbox es O,S,E,N, y en el plano O debe ser menor que E</translation>
    </message>
    <message>
        <source>on the earth --bbox is W,S,E,N in degrees, with latitudes within 90, whatever the file&apos;s own coordinates are</source>
        <translation>en la Tierra --bbox es O,S,E,N en grados, con latitudes dentro de ±90, sean cuales sean las coordenadas del archivo</translation>
    </message>
    <message>
        <source>coordinates must be finite numbers no larger than 1e150</source>
        <translation>las coordenadas deben ser números finitos no mayores que 1e150</translation>
    </message>
    <message>
        <source>repaired invalid polygons: %1 in all, the first at %2 (%3); whatever an outline encloses is kept</source>
        <translation>se repararon polígonos no válidos: %1 en total, el primero en %2 (%3); se conserva todo lo que encierra un contorno</translation>
    </message>
    <message>
        <source>none of it lies inside --bbox; it runs from %1 to %2, and the box is given as W,S,E,N</source>
        <translation>nada queda dentro de --bbox; va de %1 a %2, y el recuadro se indica como O,S,E,N</translation>
    </message>
    <message>
        <source>its polygons enclose no area; a region needs three vertices that are not on one line</source>
        <translation>sus polígonos no encierran ningún área; una región necesita tres vértices no alineados</translation>
    </message>
    <message>
        <source>no feature has %1 as its %2; the nearest values are %3</source>
        <translation>ninguna entidad tiene %1 como %2; los valores más parecidos son %3</translation>
    </message>
    <message>
        <source>no feature meets every --where at once; leave one out</source>
        <translation>ninguna entidad cumple todos los --where a la vez; quite uno</translation>
    </message>
    <message>
        <source>its lines enclose no polygon, because there is a gap between the loose ends at %1 and %2; close it, or choose a --bbox that the lines run right across</source>
        <translation>sus líneas no encierran ningún polígono, porque hay un hueco entre los extremos sueltos en %1 y %2; ciérrelo, o elija un --bbox que las líneas atraviesen de lado a lado</translation>
    </message>
    <message>
        <source>none of its open lines crosses --bbox, so all outside its closed ones is taken as water</source>
        <translation>ninguna de sus líneas abiertas cruza --bbox, así que todo lo que queda fuera de las cerradas se toma como agua</translation>
    </message>
    <message>
        <source>it holds no polygons and no lines; a region is made of those, and comes before the sensors</source>
        <translation>no contiene polígonos ni líneas; de eso se compone una región, que va antes que los sensores</translation>
    </message>
    <message>
        <source>it holds no polygons that can be made out; a list of vertices has an x and a y on each line</source>
        <translation>no contiene polígonos reconocibles; una lista de vértices tiene una x y una y en cada línea</translation>
    </message>
    <message>
        <source>it has a column of radii, so it looks like sensors and not like a polygon; the region comes first and the sensors second</source>
        <translation>tiene una columna de radios, así que parece una lista de sensores y no un polígono; primero va la región y después los sensores</translation>
    </message>
    <message>
        <source>a polygon needs three vertices or more, and the one that ends here has %1</source>
        <translation>un polígono necesita tres vértices o más, y el que termina aquí tiene %1</translation>
    </message>
    <message>
        <source>it ends before its last END; is the file cut off?</source>
        <translation>termina antes de su último END; ¿está truncado el archivo?</translation>
    </message>
    <message>
        <source>%1 is not a longitude and a latitude, or END</source>
        <translation>%1 no es una longitud y una latitud, ni END</translation>
    </message>
    <message>
        <source>at character %1, %2</source>
        <translation>en el carácter %1, %2</translation>
    </message>
    <message>
        <source>the text ends where %1 should follow; is the file cut off?</source>
        <translation>el texto termina donde debería seguir %1; ¿está truncado el archivo?</translation>
    </message>
    <message>
        <source>%1 stands where %2 should; the form is POLYGON ((0 0, 4 0, 0 3, 0 0))</source>
        <translation>hay %1 donde debería ir %2; la forma es POLYGON ((0 0, 4 0, 0 3, 0 0))</translation>
    </message>
    <message>
        <source>a finite number up to 1e150</source>
        <translation>un número finito de hasta 1e150</translation>
    </message>
    <message>
        <source>a vertex has fewer numbers than the first of its ring; is a comma missing, or one too many?</source>
        <translation>un vértice tiene menos números que el primero de su anillo; ¿falta o sobra una coma?</translation>
    </message>
    <message>
        <source>collections are nested more than %1 deep; save the polygons as one MULTIPOLYGON</source>
        <translation>las colecciones se anidan a más de %1 niveles; guarde los polígonos como un solo MULTIPOLYGON</translation>
    </message>
    <message>
        <source>POLYGON or MULTIPOLYGON</source>
        <translation>POLYGON o MULTIPOLYGON</translation>
    </message>
    <message>
        <source>--radius is used for every sensor, and not the column %1</source>
        <translation>se usa --radius para todos los sensores, y no la columna %1</translation>
    </message>
    <message>
        <source>the radius is %1; write a number of zero or more, as in 500 or 2.5 km, or give one for all with --radius</source>
        <translation>el radio es %1; escriba un número mayor o igual que cero, como 500 o 2.5 km, o indique uno para todos con --radius</translation>
    </message>
    <message>
        <source>it names no coordinate system, and is taken to be in the region&apos;s, %1; --sensors-crs overrules that</source>
        <translation>no indica ningún sistema de coordenadas y se supone que está en el de la región, %1; --sensors-crs lo cambia</translation>
    </message>
    <message>
        <source>skipped, because %1</source>
        <translation>se omite, porque %1</translation>
    </message>
    <message>
        <source>it holds no points and no table; the region comes first and the sensors second</source>
        <translation>no contiene puntos ni ninguna tabla; primero va la región y después los sensores</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 sensors; cut it down to the area that you need</source>
        <translation>supera el límite de %1 sensores; recórtelo al área que necesite</translation>
    </message>
    <message>
        <source>it is not a point</source>
        <translation>no es un punto</translation>
    </message>
    <message>
        <source>there is no such file; check its name and its folder</source>
        <translation>el archivo no existe; compruebe su nombre y su carpeta</translation>
    </message>
    <message>
        <source>this is a folder or a device; name a file</source>
        <translation>es una carpeta o un dispositivo; indique un archivo</translation>
    </message>
    <message>
        <source>the file is empty; save or download it again</source>
        <translation>el archivo está vacío; vuelva a guardarlo o a descargarlo</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 columns</source>
        <translation>supera el límite de %1 columnas</translation>
    </message>
    <message>
        <source>a quotation mark opens here and never closes</source>
        <translation>aquí se abren unas comillas que nunca se cierran</translation>
    </message>
    <message>
        <source>the radius %1 is read as thousands, going by the decimals of the coordinates; --decimal overrules that</source>
        <translation>el radio %1 se lee como millares, a juzgar por los decimales de las coordenadas; --decimal lo cambia</translation>
    </message>
    <message>
        <source>it does not line up with the columns of the lines above</source>
        <translation>no se alinea con las columnas de las líneas anteriores</translation>
    </message>
    <message>
        <source>the sampled cells ask for %1 samples, above the cap of %2, so each got %3% of its count and the interval is wider; raise --max-samples to draw them all</source>
        <translation>las celdas muestreadas piden %1 muestras, por encima del tope de %2, así que cada una recibió el %3% de las suyas y el intervalo es más ancho; aumente --max-samples para sortearlas todas</translation>
    </message>
    <message>
        <source>the paper&apos;s boundary-focused adaptive quadtree</source>
        <translation>el quadtree adaptativo del artículo, centrado en la frontera</translation>
    </message>
    <message>
        <source>Green&apos;s theorem over the whole boundary</source>
        <translation>el teorema de Green sobre toda la frontera</translation>
    </message>
    <message>
        <source>this epsilon asks for %1 samples, above the cap of %2, so the interval is wider; raise --max-samples to draw them all</source>
        <translation>este épsilon pide %1 muestras, por encima del tope de %2, así que el intervalo es más ancho; aumente --max-samples para sortearlas todas</translation>
    </message>
    <message>
        <source>Monte Carlo over the bounding box</source>
        <translation>Montecarlo sobre el rectángulo envolvente</translation>
    </message>
    <message>
        <source>adaptive subdivision with no analytic leaves</source>
        <translation>subdivisión adaptativa sin hojas analíticas</translation>
    </message>
    <message>
        <source>Delaunay triangles, each with one disk in closed form</source>
        <translation>triángulos de Delaunay, en forma cerrada los de un solo disco</translation>
    </message>
    <message>
        <source>CGAL&apos;s exact Boolean operations, as a cross-check</source>
        <translation>las operaciones booleanas exactas de CGAL, como contraste</translation>
    </message>
    <message>
        <source>the quadtree with closed-form leaves</source>
        <translation>el quadtree con hojas en forma cerrada</translation>
    </message>
    <message>
        <source>the method %1 goes no finer than epsilon %2, and was run at that</source>
        <translation>el método %1 no afina más allá de épsilon %2, y se ejecutó con ese valor</translation>
    </message>
    <message>
        <source>there is no method &quot;%1&quot;; choose one of %2</source>
        <translation>no existe el método &quot;%1&quot;; elija entre %2</translation>
    </message>
    <message>
        <source>vertex %1 of ring %2 in part %3 of the region is at %4; %5</source>
        <translation>el vértice %1 del anillo %2 de la parte %3 de la región está en %4; %5</translation>
    </message>
    <message>
        <source>sensor %1 is at %2; %3</source>
        <translation>el sensor %1 está en %2; %3</translation>
    </message>
    <message>
        <source>sensor %1 has the radius %2; a radius must be a finite number from 0 to 1e150</source>
        <translation>el sensor %1 tiene radio %2; un radio debe ser un número finito de 0 a 1e150</translation>
    </message>
    <message>
        <source>there is no layer &quot;%1&quot;; choose among %2</source>
        <translation>no existe la capa &quot;%1&quot;; elija entre %2</translation>
    </message>
    <message>
        <source>a page&apos;s sides must be above 0 and at most %1 mm</source>
        <translation>los lados de una página deben medir más de 0 y como mucho %1 mm</translation>
    </message>
    <message>
        <source>at %1 dpi the page would be over 16,000 pixels long; lower the dpi</source>
        <translation>a %1 ppp la página mediría más de 16 000 píxeles; baje la resolución</translation>
    </message>
    <message>
        <source>the page is too small for its text; enlarge it, or choose a smaller font</source>
        <translation>la página es demasiado pequeña para su texto; amplíela o elija una letra menor</translation>
    </message>
    <message>
        <source>k is %1, and a figure shows at most %2 levels</source>
        <translation>k es %1, y una figura muestra como mucho %2 niveles</translation>
    </message>
    <message>
        <source>a uniform grid of cell centres</source>
        <translation>una malla uniforme de centros de celda</translation>
    </message>
    <message>
        <source>3 x 3 Gauss points in each cell of a grid</source>
        <translation>3 x 3 puntos de Gauss en cada celda de una malla</translation>
    </message>
    <message>
        <source>--move needs sensors to move; name their file after the region&apos;s</source>
        <translation>--move necesita sensores que mover; indique su archivo después del de la región</translation>
    </message>
    <message>
        <source>--move has %1, which is no sensor; give names, numbers from 1 to %2, or all</source>
        <translation>--move contiene %1, que no es ningún sensor; indique nombres, números de 1 a %2, o all</translation>
    </message>
    <message>
        <source>the scene is on the plane, so its coordinates are taken as metres for the radius %1; give it without a unit to use theirs</source>
        <translation>la escena está en el plano, así que sus coordenadas se toman como metros para el radio %1; indíquelo sin unidad para usar la de ellas</translation>
    </message>
    <message>
        <source>--radius is %1; give a number from 0 to 1e140, as in 500, 2.5km or 10mi</source>
        <translation>--radius es %1; indique un número de 0 a 1e140, como 500, 2.5km o 10mi</translation>
    </message>
    <message>
        <source>--columns has %1; it takes x, y, position, radius, diameter and name</source>
        <translation>--columns tiene %1; admite x, y, position, radius, diameter y name</translation>
    </message>
    <message>
        <source>%1: it has more than %2 columns, and QuadCover will not read it back; a project keeps them all</source>
        <translation>%1: tiene más de %2 columnas, y QuadCover no podrá volver a leerlo; un proyecto las conserva todas</translation>
    </message>
    <message>
        <source>%1: it could not be written in this format (%2); choose another, or close any program that is changing it</source>
        <translation>%1: no se pudo escribir en este formato (%2); elija otro o cierre cualquier programa que lo esté modificando</translation>
    </message>
    <message>
        <source>a shapefile cuts headings to 10 bytes and values to 254, and drops spaces at their ends; a GeoPackage keeps them whole</source>
        <translation>un shapefile corta los encabezados a 10 bytes y los valores a 254, y quita los espacios de sus extremos; un GeoPackage los conserva enteros</translation>
    </message>
    <message>
        <source>%1: its layer %2 is kept, and the new one is called %3</source>
        <translation>%1: su capa %2 se conserva, y la nueva se llama %3</translation>
    </message>
    <message>
        <source>%1: it would replace the input %2, and not all that this holds would be kept, such as skipped rows, comments, styles or shapes; choose another name</source>
        <translation>%1: reemplazaría la entrada %2, y no se conservaría todo lo que contiene, como filas omitidas, comentarios, estilos o formas; elija otro nombre</translation>
    </message>
    <message>
        <source>its brackets do not match; is the file cut off?</source>
        <translation>sus paréntesis no cuadran; ¿está cortado el archivo?</translation>
    </message>
    <message>
        <source>it was printed with &quot;...&quot; in place of some rows; save the whole array, as with numpy.savetxt</source>
        <translation>se imprimió con &quot;...&quot; en lugar de algunas filas; guarde la matriz entera, por ejemplo con numpy.savetxt</translation>
    </message>
    <message>
        <source>feature %1: %2</source>
        <translation>entidad %1: %2</translation>
    </message>
    <message>
        <source>rows that are hidden or filtered out in the sheet are used too: %1; delete those that should not count</source>
        <translation>también se usan las filas ocultas o filtradas en la hoja: %1; borre las que no deban contar</translation>
    </message>
    <message>
        <source>it starts as %1 does, but holds no features that can be read; export it again</source>
        <translation>empieza como %1, pero no contiene entidades legibles; expórtelo de nuevo</translation>
    </message>
    <message>
        <source>it has true curves; download it again without them</source>
        <translation>tiene curvas verdaderas; descárguelo de nuevo sin ellas</translation>
    </message>
    <message>
        <source>this MapInfo table only points to other files; open the one that holds the data</source>
        <translation>esta tabla de MapInfo solo apunta a otros archivos; abra el que contiene los datos</translation>
    </message>
    <message>
        <source>a MapInfo table needs its .dat, .map and .id, or its .mid, beside it; copy them all</source>
        <translation>una tabla de MapInfo necesita a su lado sus .dat, .map e .id, o su .mid; cópielos todos</translation>
    </message>
    <message>
        <source>its geometry has no coordinates; give it some, or remove it</source>
        <translation>su geometría no tiene coordenadas; añádalas o elimínela</translation>
    </message>
    <message>
        <source>%1 is not a type of geometry in GeoJSON; export it again as points, lines or polygons</source>
        <translation>%1 no es un tipo de geometría de GeoJSON; expórtelo de nuevo como puntos, líneas o polígonos</translation>
    </message>
    <message>
        <source>its rings are nested too deep or too shallow for its type, and are read as they stand; features like it: %1</source>
        <translation>sus anillos están anidados de más o de menos para su tipo, y se leen tal como están; entidades así: %1</translation>
    </message>
    <message>
        <source>it gives its coordinate system as a web link, which is not followed; name the system with %1</source>
        <translation>da su sistema de coordenadas como un enlace web, que no se sigue; indique el sistema con %1</translation>
    </message>
    <message>
        <source>this is not valid JSON, at %1 (%2); mend it there, or export it again</source>
        <translation>esto no es JSON válido, en %1 (%2); corríjalo ahí o expórtelo de nuevo</translation>
    </message>
    <message>
        <source>it is cut off here; save or download it again</source>
        <translation>está cortado aquí; guárdelo o descárguelo de nuevo</translation>
    </message>
    <message>
        <source>this is a server&apos;s error message; download the data again</source>
        <translation>esto es un mensaje de error de un servidor; descargue los datos de nuevo</translation>
    </message>
    <message>
        <source>it holds several documents one after another; save each in a file of its own</source>
        <translation>contiene varios documentos seguidos; guarde cada uno en su propio archivo</translation>
    </message>
    <message>
        <source>its coordinates on line %1 cannot be told apart; write each point like -3.7,40.4 with decimal points and one comma, and put spaces between points</source>
        <translation>sus coordenadas de la línea %1 no se pueden separar; escriba cada punto como -3.7,40.4, con puntos decimales y una coma, y ponga espacios entre los puntos</translation>
    </message>
    <message>
        <source>links to other files are not followed: %1 in all, the first to %2; open what they point to</source>
        <translation>los enlaces a otros archivos no se siguen: %1 en total, el primero a %2; abra aquello a lo que apuntan</translation>
    </message>
    <message>
        <source>pictures laid over the map were left out: %1</source>
        <translation>se omitieron imágenes superpuestas al mapa: %1</translation>
    </message>
    <message>
        <source>placemarks that Google Earth hides are used too: %1; delete those that should not count</source>
        <translation>también se usan las marcas de posición que Google Earth oculta: %1; borre las que no deban contar</translation>
    </message>
    <message>
        <source>it has no sheet or layer %1; %2 takes one of: %3</source>
        <translation>no tiene ninguna hoja ni capa %1; %2 admite una de estas: %3</translation>
    </message>
    <message>
        <source>several of its sheets or layers could be meant; choose one with %1: %2</source>
        <translation>podría tratarse de varias de sus hojas o capas; elija una con %1: %2</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>se omitió: %1</translation>
    </message>
    <message>
        <source>members of the archive that could not be read: %1</source>
        <translation>miembros del archivo comprimido que no se pudieron leer: %1</translation>
    </message>
    <message>
        <source>it has a vertex at %1; coordinates must be finite numbers</source>
        <translation>tiene un vértice en %1; las coordenadas deben ser números finitos</translation>
    </message>
    <message>
        <source>its ways do not close, at %1; download the whole relation with &quot;out geom&quot;</source>
        <translation>sus vías no se cierran, en %1; descargue la relación entera con &quot;out geom&quot;</translation>
    </message>
    <message>
        <source>a way lacks its coordinates; download it with &quot;out geom&quot;, or for sensors with &quot;out center&quot;</source>
        <translation>a una vía le faltan sus coordenadas; descárguela con &quot;out geom&quot; o, para sensores, con &quot;out center&quot;</translation>
    </message>
    <message>
        <source>it goes on after its last END; keep one polygon file in each</source>
        <translation>continúa después de su último END; deje un solo polígono por archivo</translation>
    </message>
    <message>
        <source>holes that lie outside every outline were left out: %1</source>
        <translation>se omitieron huecos que quedan fuera de todos los contornos: %1</translation>
    </message>
    <message>
        <source>its WKB is cut off or damaged; export it again</source>
        <translation>su WKB está cortado o dañado; expórtelo de nuevo</translation>
    </message>
    <message>
        <source>%1 is not a vertex; write an x and a y for each</source>
        <translation>%1 no es un vértice; escriba una x y una y para cada uno</translation>
    </message>
    <message>
        <source>it uses an arc that the file lacks; export it again</source>
        <translation>usa un arco que falta en el archivo; expórtelo de nuevo</translation>
    </message>
    <message>
        <source>this is not well-formed XML (%1); mend it there, or export it again</source>
        <translation>esto no es XML bien formado (%1); corríjalo ahí o expórtelo de nuevo</translation>
    </message>
    <message>
        <source>it declares entities of its own; export it again without them</source>
        <translation>declara entidades XML propias; expórtelo de nuevo sin ellas</translation>
    </message>
    <message>
        <source>it is not a polygon, or not all of it, and that was left out; features like it: %1</source>
        <translation>no es un polígono, o no del todo, y eso se omitió; entidades así: %1</translation>
    </message>
    <message>
        <source>assumed, since the sensors are on the earth</source>
        <translation>supuesto, porque los sensores están en la Tierra</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>según el archivo</translation>
    </message>
    <message>
        <source>as chosen</source>
        <translation>según lo elegido</translation>
    </message>
    <message>
        <source>it names no coordinate system, and is taken to be in %1; --crs overrules that</source>
        <translation>no indica ningún sistema de coordenadas y se supone que está en %1; --crs lo cambia</translation>
    </message>
    <message>
        <source>its lines are open, and the land is taken to lie on their left; if that is the water, use --land right</source>
        <translation>sus líneas están abiertas, y se supone que la tierra queda a su izquierda; si eso es el agua, use --land right</translation>
    </message>
    <message>
        <source>its lines are open, and the land is taken to lie on their right; if that is the water, use --land left</source>
        <translation>sus líneas están abiertas, y se supone que la tierra queda a su derecha; si eso es el agua, use --land left</translation>
    </message>
    <message>
        <source>gaps between the ends of its lines were bridged: %1 in all, the widest %2 across, from %3 to %4</source>
        <translation>se cerraron huecos entre los extremos de sus líneas: %1 en total, el mayor de %2, desde %3 hasta %4</translation>
    </message>
    <message>
        <source>lines that retrace part of another and end in a gap were left out: %1 in all, the first at %2</source>
        <translation>se omitieron líneas que repiten parte de otra y quedan sueltas: %1 en total, la primera en %2</translation>
    </message>
    <message>
        <source>its geometries name different coordinate systems, and some name none; give each its SRID, or set --crs for all</source>
        <translation>sus geometrías indican sistemas de coordenadas distintos, y algunas no indican ninguno; dé a cada una su SRID o ajuste --crs para todas</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>the shapes are taken from the column %1, and not from %2</source>
        <translation>las formas se toman de la columna %1, y no de %2</translation>
    </message>
    <message>
        <source>by the cells</source>
        <translation>por las celdas</translation>
    </message>
    <message>
        <source>shapes = %1</source>
        <translation>formas = %1</translation>
    </message>
    <message>
        <source>its coordinates can be read in two ways; keep one pair of columns, and write west and east as W and E</source>
        <translation>sus coordenadas se pueden leer de dos maneras; deje un solo par de columnas y escriba oeste y este como W y E</translation>
    </message>
    <message>
        <source>%1, rings by %2</source>
        <translation>%1, anillos según %2</translation>
    </message>
    <message>
        <source>its vertex %1 has no place on the earth in %2; name the right coordinate system with --crs, or use --planar</source>
        <translation>su vértice %1 no tiene lugar en la Tierra en %2; indique el sistema de coordenadas correcto con --crs, o use --planar</translation>
    </message>
    <message>
        <source>its coordinates run from %1 to %2, with latitudes beyond 90; if longitude and latitude are swapped, swap them back, and if they are plain numbers, use --planar</source>
        <translation>sus coordenadas van de %1 a %2, con latitudes mayores de 90; si longitud y latitud están intercambiadas, corríjalo, y si son números simples, use --planar</translation>
    </message>
    <message>
        <source>its coordinates run from %1 to %2, which are not longitudes and latitudes; set --crs to their coordinate system, such as EPSG:32632, or use --planar</source>
        <translation>sus coordenadas van de %1 a %2, que no son longitudes y latitudes; ajuste --crs a su sistema de coordenadas, como EPSG:32632, o use --planar</translation>
    </message>
    <message>
        <source>its rows look like separate places, each with its own %1, and joined in order they cross each other; a region is a polygon&apos;s outline</source>
        <translation>sus filas parecen lugares sueltos, cada uno con su propio %1, y unidos en orden se cruzan; una región es el contorno de un polígono</translation>
    </message>
    <message>
        <source>its rows have each their own %1, as separate places would, and are joined in order as the points of an outline</source>
        <translation>cada una de sus filas tiene su propio %1, como si fueran lugares sueltos, y se unen en orden como puntos de un contorno</translation>
    </message>
    <message>
        <source>a polygon lies inside one with another id, and is not taken as a hole; if it is one, head the column of ids &quot;ring&quot;</source>
        <translation>un polígono queda dentro de otro con distinto id, y no se toma como hueco; si lo es, titule &quot;ring&quot; la columna de los id</translation>
    </message>
    <message>
        <source>its vertices make one ring, although the column %1 changes among them; if it tells polygons apart, head it &quot;polygon&quot;</source>
        <translation>sus vértices forman un solo anillo, aunque la columna %1 cambia entre ellos; si distingue polígonos, titúlela &quot;polygon&quot;</translation>
    </message>
    <message>
        <source>%1: its other layers, sheets or members were not used (%2): %3</source>
        <translation>%1: sus otras capas, hojas o miembros no se usaron (%2): %3</translation>
    </message>
    <message>
        <source>the coordinates look like degrees, but nothing says so, and as plain numbers a radius of %1 swallows a region %2 across; set --crs to EPSG:4326 if they are degrees, or else use --planar</source>
        <translation>las coordenadas parecen grados, pero nada lo indica, y como números simples un radio de %1 engulle una región de %2 de ancho; ajuste --crs a EPSG:4326 si son grados o, si no, use --planar</translation>
    </message>
    <message>
        <source>a radius of %1 swallows the region, which is %2 across; if the coordinates are degrees, set --crs to EPSG:4326</source>
        <translation>un radio de %1 engulle la región, que mide %2 de ancho; si las coordenadas son grados, ajuste --crs a EPSG:4326</translation>
    </message>
    <message>
        <source>a typical radius is %1 km, and the region is only %2 km across; check --radius-unit</source>
        <translation>un radio típico es de %1 km, y la región solo mide %2 km de ancho; revise --radius-unit</translation>
    </message>
    <message>
        <source>the radii are assumed to be in metres, which makes a typical one %1 m in a region %2 km across; if they are not, set --radius-unit</source>
        <translation>se supone que los radios están en metros, con lo que uno típico mide %1 m en una región de %2 km de ancho; si no es así, ajuste --radius-unit</translation>
    </message>
    <message>
        <source>every radius is zero, so nothing is covered; give one for all with --radius</source>
        <translation>todos los radios son cero, así que no se cubre nada; indique uno para todos con --radius</translation>
    </message>
    <message>
        <source>it stands above the header, which is on line %1</source>
        <translation>está por encima del encabezado, que está en la línea %1</translation>
    </message>
    <message>
        <source>a second table with another header starts here; save each in a file of its own, or put them under one header</source>
        <translation>aquí empieza una segunda tabla con otro encabezado; guarde cada una en su propio archivo o póngalas bajo un mismo encabezado</translation>
    </message>
    <message>
        <source>this row is commented out and is not used; rows like it: %1</source>
        <translation>esta fila está comentada y no se usa; filas así: %1</translation>
    </message>
    <message>
        <source>this row is used as a sensor; if it is a total, delete it</source>
        <translation>esta fila se usa como sensor; si es un total, bórrela</translation>
    </message>
    <message>
        <source>the last row is shorter than all the others; is the file cut off?</source>
        <translation>la última fila es más corta que todas las demás; ¿está cortado el archivo?</translation>
    </message>
    <message>
        <source>features of which only the points are used, and not the lines or polygons: %1</source>
        <translation>entidades de las que solo se usan los puntos, y no las líneas ni los polígonos: %1</translation>
    </message>
    <message>
        <source>%1 rows were skipped in all, and %2 used</source>
        <translation>se omitieron %1 filas en total, y se usaron %2</translation>
    </message>
    <message>
        <source>it has no rows, and so gives no sensors</source>
        <translation>no tiene filas, así que no da ningún sensor</translation>
    </message>
    <message>
        <source>--radius-unit is %1; choose m, km, ft, yd, mi or nmi</source>
        <translation>--radius-unit es %1; elija m, km, ft, yd, mi o nmi</translation>
    </message>
    <message>
        <source>assumed, since the region is on the earth</source>
        <translation>supuesto, porque la región está en la Tierra</translation>
    </message>
    <message>
        <source>its column %1 differs from row to row, but all rows are taken to be in one coordinate system; if it names theirs, split the file</source>
        <translation>su columna %1 varía de una fila a otra, pero todas se suponen en un mismo sistema de coordenadas; si indica el de cada una, divida el archivo</translation>
    </message>
    <message>
        <source>its coordinates are in %1, but the region is on the earth; name their system with --sensors-crs, or use --planar</source>
        <translation>sus coordenadas están en %1, pero la región está en la Tierra; indique su sistema con --sensors-crs, o use --planar</translation>
    </message>
    <message>
        <source>the letter O in its longitudes may be west (oeste, ouest) or east (Ost); write W or E</source>
        <translation>la letra O de sus longitudes puede ser oeste (oeste, ouest) o este (Ost); escriba W o E</translation>
    </message>
    <message>
        <source>the region is on the earth, so the columns %1 and %2 are taken as longitude and latitude; see --columns x=...,y=..., --sensors-crs and --planar</source>
        <translation>la región está en la Tierra, así que las columnas %1 y %2 se toman como longitud y latitud; vea --columns x=...,y=..., --sensors-crs y --planar</translation>
    </message>
    <message>
        <source>in the order that puts them near the region</source>
        <translation>en el orden que los deja cerca de la región</translation>
    </message>
    <message>
        <source>its column %1 is taken to give the latitude first; if not, head it &quot;lon lat&quot;</source>
        <translation>se supone que su columna %1 da primero la latitud; si no, titúlela &quot;lon lat&quot;</translation>
    </message>
    <message>
        <source>its column %1 is taken to give the longitude first; if not, head it &quot;lat lon&quot;</source>
        <translation>se supone que su columna %1 da primero la longitud; si no, titúlela &quot;lat lon&quot;</translation>
    </message>
    <message>
        <source>it has no column that is surely the radius, and %1 may be something else; if it is the radius, choose it with --columns radius=..., or else give one for all sensors with --radius</source>
        <translation>no tiene ninguna columna que sea con certeza el radio, y %1 puede ser otra cosa; si es el radio, elíjala con --columns radius=... o, si no, indique uno para todos los sensores con --radius</translation>
    </message>
    <message>
        <source>it has no column for the radius; give one for all sensors with --radius, or choose the column with --columns radius=...</source>
        <translation>no tiene columna de radio; indique uno para todos los sensores con --radius, o elija la columna con --columns radius=...</translation>
    </message>
    <message>
        <source>the radius is taken from %1 and not from %2; --columns radius=... overrules that</source>
        <translation>el radio se toma de %1 y no de %2; --columns radius=... lo cambia</translation>
    </message>
    <message>
        <source>the column %1 is taken as the radius of coverage; if it is something else, use --columns radius=... or --radius</source>
        <translation>la columna %1 se toma como radio de cobertura; si es otra cosa, use --columns radius=... o --radius</translation>
    </message>
    <message>
        <source>the column %1 is taken as the radius, as chosen; to halve it, use --columns diameter=...</source>
        <translation>la columna %1 se toma como radio, según lo elegido; para tomar la mitad, use --columns diameter=...</translation>
    </message>
    <message>
        <source>its heading %1 may have been cut short, and is taken to mean metres; if it means miles, set --radius-unit</source>
        <translation>su encabezado %1 puede haberse recortado, y se entiende como metros; si son millas, ajuste --radius-unit</translation>
    </message>
    <message>
        <source>azimuths and sectors are not applied (%1): each sensor covers its whole disk</source>
        <translation>los acimuts y los sectores no se aplican (%1): cada sensor cubre su disco entero</translation>
    </message>
    <message>
        <source>%1 is not a pair of coordinates; write it like 45.11, 7.2</source>
        <translation>%1 no es un par de coordenadas; escríbalo como 45.11, 7.2</translation>
    </message>
    <message>
        <source>%1 and %2 are not two finite coordinates; write each like 12.5 or 45°6&apos;36&quot;N</source>
        <translation>%1 y %2 no son dos coordenadas finitas; escriba cada una como 12.5 o 45°6&apos;36&quot;N</translation>
    </message>
    <message>
        <source>%1 has no place on the earth in %2; check --sensors-crs</source>
        <translation>%1 no corresponde a ningún lugar de la Tierra en %2; revise --sensors-crs</translation>
    </message>
    <message>
        <source>the latitude %1 is beyond 90; if longitude and latitude are swapped, choose the right ones with --columns x=...,y=...</source>
        <translation>la latitud %1 pasa de 90; si longitud y latitud están intercambiadas, elija las correctas con --columns x=...,y=...</translation>
    </message>
    <message>
        <source>%1 is not a longitude and a latitude; set --sensors-crs to its coordinate system, such as EPSG:32632, or use --planar</source>
        <translation>%1 no es una longitud y una latitud; ajuste --sensors-crs a su sistema de coordenadas, como EPSG:32632, o use --planar</translation>
    </message>
    <message>
        <source>the radius %1 is read with decimals; if they are thousands, use --decimal comma</source>
        <translation>el radio %1 se lee con decimales; si son millares, use --decimal comma</translation>
    </message>
    <message>
        <source>the unit of its radius is %1; write m, km, ft, yd, mi or nmi, or set --radius-unit for all</source>
        <translation>la unidad de su radio es %1; escriba m, km, ft, yd, mi o nmi, o ajuste --radius-unit para todos</translation>
    </message>
    <message>
        <source>assumed, since nothing names one</source>
        <translation>supuesta, porque nada la indica</translation>
    </message>
    <message>
        <source>from its cells</source>
        <translation>según sus celdas</translation>
    </message>
    <message>
        <source>radii without a unit, among others with one, are assumed to be in metres: %1; if they are not, set --radius-unit</source>
        <translation>radios sin unidad, entre otros que la tienen, que se suponen en metros: %1; si no es así, ajuste --radius-unit</translation>
    </message>
    <message>
        <source>the scene is on the plane, so its coordinates are taken as metres for the radii in %1; if they are in %1 too, set --radius-unit to m</source>
        <translation>la escena está en el plano, así que sus coordenadas se toman como metros para los radios en %1; si también están en %1, ajuste --radius-unit a m</translation>
    </message>
    <message>
        <source>%1 is not a coordinate system of the earth that PROJ knows; set --crs or --sensors-crs to one like EPSG:32632, or use --planar</source>
        <translation>%1 no es un sistema de coordenadas terrestre que PROJ conozca; ajuste --crs o --sensors-crs a uno como EPSG:32632, o use --planar</translation>
    </message>
    <message>
        <source>its coordinates run from %1 to %2 and look like degrees, but are labelled as %3; if they are degrees, set %4 to EPSG:4326</source>
        <translation>sus coordenadas van de %1 a %2 y parecen grados, pero están etiquetadas como %3; si son grados, ajuste %4 a EPSG:4326</translation>
    </message>
    <message>
        <source>no datum shift from %1 to WGS 84 is known, so places may be off by hundreds of metres; if you know the system&apos;s EPSG code, set %2 to it</source>
        <translation>no se conoce ningún cambio de datum de %1 a WGS 84, así que los lugares pueden desviarse cientos de metros; si conoce el código EPSG del sistema, ajuste %2 a él</translation>
    </message>
    <message>
        <source>it comes to lie at %1, far from the area that %2 is made for; check for swapped axes, and check %3</source>
        <translation>queda situado en %1, lejos de la zona para la que está hecho %2; compruebe si hay ejes intercambiados y revise %3</translation>
    </message>
    <message>
        <source>1 polygon</source>
        <translation>1 polígono</translation>
    </message>
    <message>
        <source>%1 polygons</source>
        <translation>%1 polígonos</translation>
    </message>
    <message>
        <source>1 line of coast</source>
        <translation>1 línea de costa</translation>
    </message>
    <message>
        <source>%1 lines of coast</source>
        <translation>%1 líneas de costa</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>1 hole</source>
        <translation>1 hueco</translation>
    </message>
    <message>
        <source>%1 holes</source>
        <translation>%1 huecos</translation>
    </message>
    <message>
        <source>%1 in %2 of its %3 features</source>
        <translation>%1 en %2 de sus %3 entidades</translation>
    </message>
    <message>
        <source>radius = half of %1</source>
        <translation>radio = mitad de %1</translation>
    </message>
    <message>
        <source>radius = %1</source>
        <translation>radio = %1</translation>
    </message>
    <message>
        <source>radius = %1 for all</source>
        <translation>radio = %1 para todos</translation>
    </message>
    <message>
        <source>in %1, assumed</source>
        <translation>en %1, supuesto</translation>
    </message>
    <message>
        <source>in %1 %2</source>
        <translation>en %1 %2</translation>
    </message>
    <message>
        <source>1 sensor</source>
        <translation>1 sensor</translation>
    </message>
    <message>
        <source>%1 sensors</source>
        <translation>%1 sensores</translation>
    </message>
    <message>
        <source>switched off: %1</source>
        <translation>apagados: %1</translation>
    </message>
    <message>
        <source>rows skipped: %1</source>
        <translation>filas omitidas: %1</translation>
    </message>
    <message>
        <source>lines of titles or comments: %1</source>
        <translation>líneas de títulos o comentarios: %1</translation>
    </message>
    <message>
        <source>the zip archive is packed in a way that is not read here (%1); unpack it yourself and open what it holds</source>
        <translation>el archivo zip está comprimido de un modo que aquí no se lee (%1); descomprímalo y abra su contenido</translation>
    </message>
    <message>
        <source>it lies too deep among zip archives; unpack them</source>
        <translation>está a demasiada profundidad entre archivos zip; descomprímalos</translation>
    </message>
    <message>
        <source>another program is writing to it; wait until that is done</source>
        <translation>otro programa está escribiendo en él; espere a que termine</translation>
    </message>
    <message>
        <source>its format, %1, is not read here; save regions as GeoJSON, a GeoPackage or a shapefile, and sensors as CSV or xlsx</source>
        <translation>su formato, %1, no se lee aquí; guarde las regiones como GeoJSON, GeoPackage o shapefile, y los sensores como CSV o xlsx</translation>
    </message>
    <message>
        <source>it is packed as %1, which is not read here; unpack it and open what it holds</source>
        <translation>está comprimido como %1, que aquí no se lee; descomprímalo y abra su contenido</translation>
    </message>
    <message>
        <source>this is an old Office file, such as Excel&apos;s xls, or one with a password; save it as xlsx or CSV</source>
        <translation>es un archivo antiguo de Office, como el xls de Excel, o uno con contraseña; guárdelo como xlsx o CSV</translation>
    </message>
    <message>
        <source>%1: this is a pipe or a device; name an ordinary file</source>
        <translation>%1: es una tubería o un dispositivo; indique un archivo normal</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 columns or fields; keep only those that you need</source>
        <translation>supera el límite de %1 columnas o campos; deje solo los que necesite</translation>
    </message>
    <message>
        <source>its rows have one cell more than its header, and the first is taken as the row&apos;s name</source>
        <translation>sus filas tienen una celda más que su encabezado, y la primera se toma como nombre de la fila</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>lines %1 to %2</source>
        <translation>líneas %1 a %2</translation>
    </message>
    <message>
        <source>none: no line names the columns</source>
        <translation>ninguno: ninguna línea nombra las columnas</translation>
    </message>
    <message>
        <source>its first row is taken to number the columns</source>
        <translation>se supone que su primera fila numera las columnas</translation>
    </message>
    <message>
        <source>none, but its rows are OpenCelliD&apos;s</source>
        <translation>ninguno, pero sus filas son de OpenCelliD</translation>
    </message>
    <message>
        <source>from the geometry</source>
        <translation>según la geometría</translation>
    </message>
    <message>
        <source>by the headings</source>
        <translation>por los encabezados</translation>
    </message>
    <message>
        <source>assumed from the order of the columns</source>
        <translation>supuesto por el orden de las columnas</translation>
    </message>
    <message>
        <source>the columns of the coordinates were not found in %1; choose them with --columns x=...,y=...</source>
        <translation>no se encontraron las columnas de las coordenadas en %1; elíjalas con --columns x=...,y=...</translation>
    </message>
    <message>
        <source>it has no column %1; --columns takes a heading or a number: %2</source>
        <translation>no tiene ninguna columna %1; --columns admite un encabezado o un número: %2</translation>
    </message>
    <message>
        <source>by its heading</source>
        <translation>por su encabezado</translation>
    </message>
    <message>
        <source>from its heading</source>
        <translation>según su encabezado</translation>
    </message>
    <message>
        <source>the unit of its radii is in doubt between %1 and %2; choose it with --radius-unit</source>
        <translation>la unidad de sus radios es dudosa entre %1 y %2; elíjala con --radius-unit</translation>
    </message>
    <message>
        <source>from the note %1</source>
        <translation>según la nota %1</translation>
    </message>
    <message>
        <source>its radii are in %1, which is no known length; set --radius-unit, or use --planar to take all numbers as they are</source>
        <translation>sus radios están en %1, que no es una longitud conocida; ajuste --radius-unit, o use --planar para tomar todos los números tal cual</translation>
    </message>
    <message>
        <source>from the column %1</source>
        <translation>según la columna %1</translation>
    </message>
    <message>
        <source>its coordinates are quantised; download it again without quantizationParameters</source>
        <translation>sus coordenadas están cuantizadas; descárguelo de nuevo sin quantizationParameters</translation>
    </message>
    <message>
        <source>it is cut off or its parts do not match: of %1 features, only %2 can be read; copy or export it again</source>
        <translation>está cortado o sus partes no coinciden: de %1 entidades, solo se pueden leer %2; cópielo o expórtelo de nuevo</translation>
    </message>
    <message>
        <source>its two coordinates are taken in the other order, which puts it near the sensors; a header such as &quot;lon, lat&quot; settles that</source>
        <translation>sus dos coordenadas se toman en el orden inverso, que lo sitúa cerca de los sensores; un encabezado como &quot;lon, lat&quot; lo aclara</translation>
    </message>
    <message>
        <source>its vertices are taken as several rings, parted by names, empty lines or comments; if they are one outline, repeat the first vertex at the end</source>
        <translation>sus vértices se toman como varios anillos, separados por nombres, líneas vacías o comentarios; si son un solo contorno, repita el primer vértice al final</translation>
    </message>
    <message>
        <source>the scene is on the plane, so the unit %1 is taken to be that of the coordinates too; if they are in metres, set --radius-unit</source>
        <translation>la escena está en el plano, así que la unidad %1 se toma también como la de las coordenadas; si están en metros, indique --radius-unit</translation>
    </message>
    <message>
        <source>the note %1 speaks of diameters; choose the column with --columns radius=... or --columns diameter=...</source>
        <translation>la nota %1 habla de diámetros; elija la columna con --columns radius=... o --columns diameter=...</translation>
    </message>
    <message>
        <source>the radii are taken to be in %1, going by the note %2; --radius-unit overrules that</source>
        <translation>los radios se toman en %1, según la nota %2; --radius-unit prevalece sobre ella</translation>
    </message>
    <message>
        <source>a boundary does not close at %1; if rings of the region cross or overlap there, repair them, and otherwise move a sensor there slightly</source>
        <translation>un contorno no se cierra en %1; si los anillos de la región se cruzan o se solapan allí, repárelos, y si no, desplace ligeramente un sensor de ese lugar</translation>
    </message>
    <message>
        <source>the radius in km</source>
        <translation>el radio en km</translation>
    </message>
    <message>
        <source>a movable sensor&apos;s position</source>
        <translation>la posición de un sensor móvil</translation>
    </message>
    <message>
        <source>the radius in km of sensor %1, which is to move,</source>
        <translation>el radio en km del sensor %1, que se va a mover,</translation>
    </message>
    <message>
        <source>the radius of sensor %1, which is to move,</source>
        <translation>el radio del sensor %1, que se va a mover,</translation>
    </message>
    <message>
        <source>the number of sensors to move</source>
        <translation>el número de sensores que se mueven</translation>
    </message>
    <message>
        <source>Each sensor&apos;s area in the region, and the area lost if it fails</source>
        <translation>El área de cada sensor en la región, y la que se pierde si falla</translation>
    </message>
    <message>
        <source>Sensors that can all be switched off with no loss</source>
        <translation>Sensores que pueden apagarse todos sin pérdida</translation>
    </message>
    <message>
        <source>Gaps, each with a place inside it</source>
        <translation>Huecos, cada uno con un lugar de su interior</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>the polygons enclose %1 where the exact area is %2, because the shapes are too fine for coordinates of 14 digits; move the scene nearer the origin</source>
        <translation>los polígonos encierran %1 cuando el área exacta es %2, porque las formas son demasiado finas para coordenadas de 14 cifras; acerque la escena al origen</translation>
    </message>
    <message>
        <source>--example is a whole scene, and takes neither files nor the flags for input</source>
        <translation>--example es una escena completa, y no admite archivos ni opciones de entrada</translation>
    </message>
    <message>
        <source>--country stands for the region&apos;s file; name only the sensors&apos; file</source>
        <translation>--country sustituye al archivo de la región; indique solo el de los sensores</translation>
    </message>
    <message>
        <source>zones from a file of their own need both --zones-file FILE and --zones FIELD</source>
        <translation>las zonas de un archivo propio necesitan --zones-file ARCHIVO y --zones CAMPO</translation>
    </message>
    <message>
        <source>name a region file or a --country and then a sensor file, a .qcov project, or a built-in scene with --example</source>
        <translation>indique un archivo de región o un --country y luego un archivo de sensores, un proyecto .qcov, o una escena incluida con --example</translation>
    </message>
    <message>
        <source>--radius is not used, since no sensors are added and the old ones have radii; --sensors-radius changes those</source>
        <translation>--radius no se usa, pues no se añaden sensores y los existentes tienen radio; --sensors-radius cambia esos</translation>
    </message>
    <message>
        <source>%1 is for a map, and does not go with --chart</source>
        <translation>%1 es para un mapa, y no va con --chart</translation>
    </message>
    <message>
        <source>--look and %1 both say what the map shows; give one of them</source>
        <translation>tanto --look como %1 dicen qué muestra el mapa; dé solo uno</translation>
    </message>
    <message>
        <source>none of its land lies inside the box; choose another</source>
        <translation>nada de su tierra queda dentro del recuadro; elija otro</translation>
    </message>
    <message>
        <source>it is too small for a map of this scale; give its outline in a file</source>
        <translation>es demasiado pequeño para un mapa de esta escala; dé su contorno en un archivo</translation>
    </message>
    <message>
        <source>it is on the earth, and the scene is on the plane; use --planar to take its coordinates as plain numbers</source>
        <translation>está en la Tierra, y la escena está en el plano; use --planar para tomar sus coordenadas como simples números</translation>
    </message>
    <message>
        <source>zones need polygons with a field that names them; use a format with attributes, such as GeoJSON</source>
        <translation>las zonas necesitan polígonos con un campo que los nombre; use un formato con atributos, como GeoJSON</translation>
    </message>
    <message>
        <source>none of its polygons meets the region; check its coordinate system</source>
        <translation>ninguno de sus polígonos toca la región; compruebe su sistema de coordenadas</translation>
    </message>
    <message>
        <source>no row meets every --sensors-where at once; leave one out</source>
        <translation>ninguna fila cumple todos los --sensors-where a la vez; quite uno</translation>
    </message>
    <message>
        <source>it has no column %1; --sensors-where takes a heading or a number: %2</source>
        <translation>no tiene la columna %1; --sensors-where admite un encabezado o un número: %2</translation>
    </message>
    <message>
        <source>no row has %1 under %2; the nearest values are %3</source>
        <translation>ninguna fila tiene %1 en %2; los valores más parecidos son %3</translation>
    </message>
    <message>
        <source>features outside the region: %1</source>
        <translation>entidades fuera de la región: %1</translation>
    </message>
    <message>
        <source>rows filtered out: %1</source>
        <translation>filas excluidas por el filtro: %1</translation>
    </message>
    <message>
        <source>--country is %1, which is no country&apos;s name or ISO code; the nearest are %2</source>
        <translation>--country es %1, que no es el nombre ni el código ISO de ningún país; los más parecidos son %2</translation>
    </message>
    <message>
        <source>--crs is for a region&apos;s file, not for --country; the sensors&apos; system is --sensors-crs</source>
        <translation>--crs es para el archivo de una región, no para --country; el sistema de los sensores es --sensors-crs</translation>
    </message>
    <message>
        <source>%1 is %2; give two numbers, as in 1e-4,1, of which one may be left out</source>
        <translation>%1 es %2; indique dos números, como en 1e-4,1, de los que uno puede omitirse</translation>
    </message>
    <message>
        <source>%1 is %2; give W,S,E,N in the scene&apos;s coordinates</source>
        <translation>%1 es %2; indique W,S,E,N en las coordenadas de la escena</translation>
    </message>
    <message>
        <source>--x-range and --y-range are for a chart; a map takes --view</source>
        <translation>--x-range y --y-range son para un gráfico; un mapa lleva --view</translation>
    </message>
    <message>
        <source>The error levels off from C = 4</source>
        <translation>El error se estabiliza a partir de C = 4</translation>
    </message>
    <message>
        <source>from there on it goes as C to the power %1</source>
        <translation>desde ahí varía como C elevado a %1</translation>
    </message>
    <message>
        <source>Below C = 4, Nmin sets the sample counts</source>
        <translation>Por debajo de C = 4, Nmin fija el número de muestras</translation>
    </message>
    <message>
        <source>On the Caribbean it has the least error of the six</source>
        <translation>En el Caribe tiene el menor error de los seis</translation>
    </message>
    <message>
        <source>There it is faster than Monte Carlo, the grid and subdivision</source>
        <translation>Allí es más rápido que Monte Carlo, la malla y la subdivisión</translation>
    </message>
    <message>
        <source>It is faster than exact boundary integration</source>
        <translation>Es más rápido que la integración exacta del borde</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>%1 times that of the best other, %2</source>
        <translation>%1 veces el del mejor de los demás, %2</translation>
    </message>
    <message>
        <source>The relative error is at most %1</source>
        <translation>El error relativo es como mucho %1</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>dudoso</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>se cumple</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>no se cumple</translation>
    </message>
    <message>
        <source>The paper&apos;s claims</source>
        <translation>Las afirmaciones del artículo</translation>
    </message>
    <message>
        <source>at %1 of %2 sizes</source>
        <translation>en %1 de %2 tamaños</translation>
    </message>
    <message>
        <source>It has the least error at any number of vertices</source>
        <translation>Tiene el menor error con cualquier número de vértices</translation>
    </message>
    <message>
        <source>It has the least error at any number of circles</source>
        <translation>Tiene el menor error con cualquier número de círculos</translation>
    </message>
    <message>
        <source>It is the fastest at any number of vertices</source>
        <translation>Es el más rápido con cualquier número de vértices</translation>
    </message>
    <message>
        <source>It is the fastest at any number of circles</source>
        <translation>Es el más rápido con cualquier número de círculos</translation>
    </message>
    <message>
        <source>It has the least error of the six methods</source>
        <translation>Tiene el menor error de los seis métodos</translation>
    </message>
    <message>
        <source>It is the fastest of the six methods</source>
        <translation>Es el más rápido de los seis métodos</translation>
    </message>
    <message>
        <source>the fitted exponent is %1</source>
        <translation>el exponente ajustado es %1</translation>
    </message>
    <message>
        <source>The error is O(ε)</source>
        <translation>El error es O(ε)</translation>
    </message>
    <message>
        <source>no row of %1 or of the other lists meets --sensors-where; check its values</source>
        <translation>ninguna fila de %1 ni de las otras listas cumple --sensors-where; revise sus valores</translation>
    </message>
    <message>
        <source>the animation could not be made; lower the dpi</source>
        <translation>no se pudo crear la animación; baje los ppp</translation>
    </message>
    <message>
        <source>the inset must be a small part of what the map shows; choose a smaller box in it</source>
        <translation>el detalle debe ser una parte pequeña de lo que muestra el mapa; elija en él un recuadro menor</translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .svg, .pdf, .png or .gif</source>
        <translation>%1: el nombre de una figura debe terminar en .svg, .pdf, .png o .gif</translation>
    </message>
    <message>
        <source>there is nothing to play back; choose an epsilon that makes fewer than three million cells</source>
        <translation>no hay nada que reproducir; elija un épsilon que dé menos de tres millones de celdas</translation>
    </message>
    <message>
        <source>the limits of the axis &quot;%1&quot; must rise; give the lower one first</source>
        <translation>los límites del eje &quot;%1&quot; deben ser crecientes; indique primero el menor</translation>
    </message>
    <message>
        <source>the axis &quot;%1&quot; is logarithmic, so its limits must be above zero</source>
        <translation>el eje &quot;%1&quot; es logarítmico, así que sus límites deben ser mayores que cero</translation>
    </message>
    <message>
        <source>this chart&apos;s vertical axis lists names, and takes no limits</source>
        <translation>el eje vertical de este gráfico lleva nombres y no admite límites</translation>
    </message>
    <message>
        <source>twenty times the Nmin multiplies them by %1</source>
        <translation>un Nmin veinte veces mayor las multiplica por %1</translation>
    </message>
    <message>
        <source>The cost grows no faster than ε to the power -1.5</source>
        <translation>El coste no crece más deprisa que ε elevado a -1,5</translation>
    </message>
    <message>
        <source>give either --density or --counts</source>
        <translation>indique --density o --counts, no ambos</translation>
    </message>
    <message>
        <source>the flags for candidates need their file; name it with --candidates</source>
        <translation>las opciones de candidatos necesitan su archivo; indíquelo con --candidates</translation>
    </message>
    <message>
        <source>the flags for a demand need its file; name it with --demand</source>
        <translation>las opciones de demanda necesitan su archivo; indíquelo con --demand</translation>
    </message>
    <message>
        <source>--target is %1; give a percentage above 0 and up to 100 with its sign, as in 95%</source>
        <translation>--target es %1; indique un porcentaje mayor que 0 y hasta 100 con su signo, como 95%</translation>
    </message>
    <message>
        <source>the candidates&apos; own radii are not used, since --count asks for the least radius</source>
        <translation>no se usan los radios propios de los candidatos, pues --count pide el menor radio</translation>
    </message>
    <message>
        <source>%1 of the candidates have no radius; give one with --radius, or choose the column with --candidates-columns radius=...</source>
        <translation>%1 de los candidatos no tienen radio; indique uno con --radius, o elija la columna con --candidates-columns radius=...</translation>
    </message>
    <message>
        <source>--radius is not used, since every candidate has a radius of its own</source>
        <translation>--radius no se usa, pues cada candidato tiene su propio radio</translation>
    </message>
    <message>
        <source>give either --count or --radius, and the other is found; &quot;quadcover place&quot; takes both, and --sensors-radius is for the old sensors</source>
        <translation>indique --count o --radius, y se halla el otro; &quot;quadcover place&quot; admite ambos, y --sensors-radius es para los sensores existentes</translation>
    </message>
    <message>
        <source>give --radius for the fewest sensors, or --count for the least radius</source>
        <translation>indique --radius para el menor número de sensores, o --count para el menor radio</translation>
    </message>
    <message>
        <source>--curve is %1; end it in .csv or .tex for a table, or in .svg, .pdf or .png for a chart</source>
        <translation>--curve es %1; termínelo en .csv o .tex para una tabla, o en .svg, .pdf o .png para un gráfico</translation>
    </message>
    <message>
        <source>of the scene and its demand, one is on the earth and one on the plane; make both for one surface</source>
        <translation>de la escena y su demanda, una está sobre la Tierra y otra en el plano; cree ambas para la misma superficie</translation>
    </message>
    <message>
        <source>%1 of the demand has the value %2; a value must be a finite number, zero or more</source>
        <translation>el %1 de la demanda tiene el valor %2; un valor debe ser un número finito, cero o mayor</translation>
    </message>
    <message>
        <source>the demand has %1 values in %2 columns; give one or more whole rows</source>
        <translation>la demanda tiene %1 valores en %2 columnas; dé una o más filas completas</translation>
    </message>
    <message>
        <source>the demand&apos;s raster runs from %1 to %2; its pixels need a size, and on the earth it must be in degrees and go round at most once</source>
        <translation>el ráster de la demanda va de %1 a %2; sus píxeles necesitan tamaño, y sobre la Tierra debe estar en grados y dar una vuelta como máximo</translation>
    </message>
    <message>
        <source>pixel %1</source>
        <translation>píxel %1</translation>
    </message>
    <message>
        <source>polygon %1</source>
        <translation>polígono %1</translation>
    </message>
    <message>
        <source>polygon %1 of the demand has a value but no area; make it a point, or leave it out</source>
        <translation>el polígono %1 de la demanda tiene valor pero no área; conviértalo en punto u omítalo</translation>
    </message>
    <message>
        <source>point %1</source>
        <translation>punto %1</translation>
    </message>
    <message>
        <source>point %1 of the demand is at %2; %3</source>
        <translation>el punto %1 de la demanda está en %2; %3</translation>
    </message>
    <message>
        <source>it has no field of numbers; join the counts to it first</source>
        <translation>no tiene ningún campo numérico; únale antes los recuentos</translation>
    </message>
    <message>
        <source>choose the field that holds the demand with --demand-field: %1</source>
        <translation>elija con --demand-field el campo que contiene la demanda: %1</translation>
    </message>
    <message>
        <source>it has no field %1; --demand-field takes one of: %2</source>
        <translation>no tiene el campo %1; --demand-field admite uno de: %2</translation>
    </message>
    <message>
        <source>it has no rows, and so gives no demand</source>
        <translation>no tiene filas, así que no da ninguna demanda</translation>
    </message>
    <message>
        <source>each point counts 1; to weigh them, choose a field with --demand-field: %1</source>
        <translation>cada punto cuenta 1; para ponderarlos, elija un campo con --demand-field: %1</translation>
    </message>
    <message>
        <source>it holds no raster, no polygons and no points; a demand is made of one of those</source>
        <translation>no contiene ráster, polígonos ni puntos; una demanda se compone de uno de ellos</translation>
    </message>
    <message>
        <source>it has a value but no polygon with an area; mend it or delete it</source>
        <translation>tiene un valor pero ningún polígono con área; corríjalo o elimínelo</translation>
    </message>
    <message>
        <source>repaired invalid polygons: %1; whatever an outline encloses is kept</source>
        <translation>polígonos no válidos reparados: %1; se conserva todo lo que encierra un contorno</translation>
    </message>
    <message>
        <source>it does not say where its pixels lie; save it as a GeoTIFF with its position</source>
        <translation>no indica dónde están sus píxeles; guárdelo como GeoTIFF con su posición</translation>
    </message>
    <message>
        <source>its projection has no place for a part of the region; cut the region down with --bbox</source>
        <translation>su proyección no abarca una parte de la región; recorte la región con --bbox</translation>
    </message>
    <message>
        <source>the region&apos;s window of it has %1 million pixels, and the limit is %2 million; use a coarser raster, or cut the region down with --bbox</source>
        <translation>la ventana de la región tiene %1 millones de píxeles, y el límite es de %2 millones; use un ráster más grueso o recorte la región con --bbox</translation>
    </message>
    <message>
        <source>band %1</source>
        <translation>banda %1</translation>
    </message>
    <message>
        <source>choose one of its bands with --demand-field: %1</source>
        <translation>elija una de sus bandas con --demand-field: %1</translation>
    </message>
    <message>
        <source>it is a picture, whose values are colours; look for the data that it was drawn from</source>
        <translation>es una imagen, cuyos valores son colores; busque los datos con que se dibujó</translation>
    </message>
    <message>
        <source>it holds several images, and only the first is used</source>
        <translation>contiene varias imágenes y solo se usa la primera</translation>
    </message>
    <message>
        <source>its unit is %1, so it is read as that density; --counts overrules this</source>
        <translation>su unidad es %1, así que se lee como esa densidad; --counts lo anula</translation>
    </message>
    <message>
        <source>it is cut off or damaged after %1 bytes; save or download it again</source>
        <translation>está truncado o dañado tras %1 bytes; vuelva a guardarlo o a descargarlo</translation>
    </message>
    <message>
        <source>the region has grown beyond the part of %1 that was read, so some demand is missing; give the file again with --demand</source>
        <translation>la región ha crecido más allá de la parte de %1 que se leyó, así que falta demanda; indique de nuevo el archivo con --demand</translation>
    </message>
    <message>
        <source>this row is not a demand</source>
        <translation>esta fila no es una demanda</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>no tiene %1</translation>
    </message>
    <message>
        <source>it lists no site; give at least one</source>
        <translation>no enumera ningún sitio; dé al menos uno</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>Sitio %1</translation>
    </message>
    <message>
        <source>1 candidate</source>
        <translation>1 candidato</translation>
    </message>
    <message>
        <source>%1 candidates</source>
        <translation>%1 candidatos</translation>
    </message>
    <message>
        <source>read as a density</source>
        <translation>leído como densidad</translation>
    </message>
    <message>
        <source>read as counts</source>
        <translation>leído como recuentos</translation>
    </message>
    <message>
        <source>each counts 1</source>
        <translation>cada uno cuenta 1</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 in the file, %2 in the region</source>
        <translation>%1 en el archivo, %2 en la región</translation>
    </message>
    <message>
        <source>%1 in the region; the rest was not read</source>
        <translation>%1 en la región; el resto no se leyó</translation>
    </message>
    <message>
        <source>without a value: %1</source>
        <translation>sin valor: %1</translation>
    </message>
    <message>
        <source>that takes a radius of more than %1 km, which is the limit; give more sensors or a lower target</source>
        <translation>eso exige un radio de más de %1 km, que es el límite; indique más sensores o un objetivo menor</translation>
    </message>
    <message>
        <source>give either a count or a radius, and the other is found</source>
        <translation>indique un número o un radio, y se halla el otro</translation>
    </message>
    <message>
        <source>the placement is not one of this scene with these options</source>
        <translation>la colocación no corresponde a esta escena con estas opciones</translation>
    </message>
    <message>
        <source>candidates are for new sensors; move the old ones in a step of their own</source>
        <translation>los candidatos son para sensores nuevos; mueva los existentes en un paso aparte</translation>
    </message>
    <message>
        <source>none of the demand lies in the region; check its file, or leave it out to cover the area</source>
        <translation>nada de la demanda está en la región; revise su archivo, u omítala para cubrir el área</translation>
    </message>
    <message>
        <source>that takes more than %1 new sensors, which is the limit; give a larger radius, a lower target or a smaller region</source>
        <translation>eso exige más de %1 sensores nuevos, que es el límite; indique un radio mayor, un objetivo menor o una región más pequeña</translation>
    </message>
    <message>
        <source>the candidates reach the demand&apos;s points more than 100 million times in all; give fewer candidates, or the demand as a raster</source>
        <translation>los candidatos alcanzan los puntos de la demanda más de 100 millones de veces en total; dé menos candidatos, o la demanda como ráster</translation>
    </message>
    <message>
        <source>only %1 of the candidates lie inside the region; ask for no more than that</source>
        <translation>solo %1 de los candidatos están dentro de la región; no pida más</translation>
    </message>
    <message>
        <source>there are only %1 candidates; ask for no more than that</source>
        <translation>solo hay %1 candidatos; no pida más</translation>
    </message>
    <message>
        <source>all the candidates together reach only %1; lower the target, or give more sites or a larger radius</source>
        <translation>todos los candidatos juntos solo alcanzan el %1; baje el objetivo, o dé más sitios o un radio mayor</translation>
    </message>
    <message>
        <source>Coverage against the number of new sensors</source>
        <translation>Cobertura frente al número de sensores nuevos</translation>
    </message>
    <message>
        <source>New sensors</source>
        <translation>Sensores nuevos</translation>
    </message>
    <message>
        <source>Covered (%)</source>
        <translation>Cubierto (%)</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>give either --anywhere or --candidates</source>
        <translation>indique --anywhere o --candidates, no ambos</translation>
    </message>
    <message>
        <source>there is no sensor %1; the next to add is %2</source>
        <translation>no existe el sensor %1; el siguiente que se puede añadir es el %2</translation>
    </message>
    <message>
        <source>the region runs from longitude %1 to %2, more than once round the earth; keep it within 360 degrees</source>
        <translation>la región va de la longitud %1 a la %2, más de una vuelta a la Tierra; manténgala dentro de 360 grados</translation>
    </message>
    <message>
        <source>a boundary reaches or surrounds a pole, where only &quot;quadcover export&quot; can make polygons of it</source>
        <translation>un contorno alcanza o rodea un polo, donde solo &quot;quadcover export&quot; puede convertirlo en polígonos</translation>
    </message>
    <message>
        <source>ring %1 of part %2 crosses ring %3 of part %4 at %5; repair the region, or unite its parts</source>
        <translation>el anillo %1 de la parte %2 cruza el anillo %3 de la parte %4 en %5; repare la región o una sus partes</translation>
    </message>
    <message>
        <source>near %1, part %2 crosses itself or has a hole where it has no area; repair the region</source>
        <translation>cerca de %1, la parte %2 se cruza a sí misma o tiene un agujero donde no tiene área; repare la región</translation>
    </message>
    <message>
        <source>parts %1 and %2 overlap near %3; unite them</source>
        <translation>las partes %1 y %2 se solapan cerca de %3; únalas</translation>
    </message>
    <message>
        <source>ring %1 of part %2 crosses itself at %3; repair the region</source>
        <translation>el anillo %1 de la parte %2 se cruza a sí mismo en %3; repare la región</translation>
    </message>
    <message>
        <source>only %1 of the %2 new sensors were placed, since more would add nothing</source>
        <translation>solo se colocaron %1 de los %2 sensores nuevos, pues más no añadirían nada</translation>
    </message>
    <message>
        <source>--out and --curve both name %1, and the curve would replace the sensors; give each a file of its own</source>
        <translation>--out y --curve nombran ambos %1, y la curva reemplazaría a los sensores; dé a cada uno su propio archivo</translation>
    </message>
    <message>
        <source>the pixel in row %1, column %2 has the value %3, which no demand can have; if that stands for no data, use --demand-nodata=%3</source>
        <translation>el píxel de la fila %1, columna %2 tiene el valor %3, imposible en una demanda; si significa que no hay datos, use --demand-nodata=%3</translation>
    </message>
    <message>
        <source>--demand-cell is %1; give the side of a cell, as in 100m, 1km or 30arcsec, with &quot;,corner&quot; after it if the places are lower left corners, or none</source>
        <translation>--demand-cell es %1; indique el lado de una celda, como 100m, 1km o 30arcsec, seguido de &quot;,corner&quot; si los lugares son esquinas inferiores izquierdas, o none</translation>
    </message>
    <message>
        <source>its coordinates are not degrees; give --demand-cell as a length, as in 100m</source>
        <translation>sus coordenadas no son grados; indique --demand-cell como una longitud, por ejemplo 100m</translation>
    </message>
    <message>
        <source>its rows are the corners of cells, but do not show their size; give it with --demand-cell, as in 100m or 1km</source>
        <translation>sus filas son esquinas de celdas, pero no revelan su tamaño; indíquelo con --demand-cell, como 100m o 1km</translation>
    </message>
    <message>
        <source>its coordinates are degrees, and no cell has %1 of them; give --demand-cell with its unit, as in 100m or 30arcsec</source>
        <translation>sus coordenadas son grados, y ninguna celda mide %1 grados; indique --demand-cell con su unidad, como 100m o 30arcsec</translation>
    </message>
    <message>
        <source>its places do not lie on a grid of %1, so its cells may overlap or leave gaps; check --demand-cell</source>
        <translation>sus lugares no caen en una cuadrícula de %1, así que sus celdas pueden solaparse o dejar huecos; revise --demand-cell</translation>
    </message>
    <message>
        <source>it overlaps %1 with other values, and the two are added; if they count the same people, leave one out</source>
        <translation>se solapa con %1 con otros valores, y ambos se suman; si cuentan a las mismas personas, quite uno</translation>
    </message>
    <message>
        <source>it is of another kind than %1; the files of one demand must be all rasters or grids, all polygons or all points</source>
        <translation>es de otro tipo que %1; los archivos de una demanda deben ser todos rásteres o cuadrículas, todos polígonos o todos puntos</translation>
    </message>
    <message>
        <source>of it and %1, one is read as counts and one as a density; --counts or --density holds for both</source>
        <translation>entre este y %1, uno se lee como recuentos y otro como densidad; --counts o --density vale para ambos</translation>
    </message>
    <message>
        <source>it is named twice, and counts once</source>
        <translation>se indica dos veces, y cuenta una</translation>
    </message>
    <message>
        <source>its polygons have their own size; leave out --demand-cell</source>
        <translation>sus polígonos tienen su propio tamaño; quite --demand-cell</translation>
    </message>
    <message>
        <source>this polygon repeats another or lies inside it, and their values are added (such polygons: %1); %2</source>
        <translation>este polígono repite otro o está dentro de él, y sus valores se suman (polígonos así: %1); %2</translation>
    </message>
    <message>
        <source>it is a raster, and has no rows; leave out %1</source>
        <translation>es un ráster, y no tiene filas; quite %1</translation>
    </message>
    <message>
        <source>it has no layers; leave out --demand-layer</source>
        <translation>no tiene capas; quite --demand-layer</translation>
    </message>
    <message>
        <source>the .msk file beside it is not a mask of its size; export both again, or remove that file</source>
        <translation>el archivo .msk que lo acompaña no es una máscara de su tamaño; exporte ambos de nuevo, o quite ese archivo</translation>
    </message>
    <message>
        <source>the .prj file beside it names no coordinate system that PROJ knows; name the system with --demand-crs</source>
        <translation>el archivo .prj que lo acompaña no indica un sistema de coordenadas que PROJ conozca; indique el sistema con --demand-crs</translation>
    </message>
    <message>
        <source>it points to other files, which are not followed; open the one that holds the data</source>
        <translation>remite a otros archivos, que no se abren; abra el que contiene los datos</translation>
    </message>
    <message>
        <source>points have no area, and so no density; leave out --density, or make them cells with --demand-cell</source>
        <translation>los puntos no tienen área ni, por tanto, densidad; quite --density, o conviértalos en celdas con --demand-cell</translation>
    </message>
    <message>
        <source>no row meets every --demand-where at once; leave one out</source>
        <translation>ninguna fila cumple todos los --demand-where a la vez; quite uno</translation>
    </message>
    <message>
        <source>several rows have the same place, and their values are added (such rows: %1); %2</source>
        <translation>varias filas tienen el mismo lugar, y sus valores se suman (filas así: %1); %2</translation>
    </message>
    <message>
        <source>it has %1 under %2, where a demand needs a number of zero or more; correct it or, if it stands for no data, use --demand-nodata=%3</source>
        <translation>tiene %1 en %2, donde una demanda necesita un número igual o mayor que cero; corríjalo o, si significa que no hay datos, use --demand-nodata=%3</translation>
    </message>
    <message>
        <source>another program has it open, and no temporary copy could be made (%1); close it there, or set TMPDIR</source>
        <translation>otro programa lo tiene abierto y no se pudo hacer una copia temporal (%1); ciérrelo allí o defina TMPDIR</translation>
    </message>
    <message>
        <source>the workbook has a password; save a copy without it</source>
        <translation>el libro tiene contraseña; guarde una copia sin ella</translation>
    </message>
    <message>
        <source>the workbook lacks its part %1; save or download it again</source>
        <translation>al libro le falta la parte %1; guárdelo o descárguelo de nuevo</translation>
    </message>
    <message>
        <source>formulas that were never calculated have no value: %1 in all, the first on line %2; open the file in a spreadsheet program, recalculate it and save it</source>
        <translation>las fórmulas que nunca se calcularon no tienen valor: %1 en total, la primera en la línea %2; abra el archivo en una hoja de cálculo, recalcúlelo y guárdelo</translation>
    </message>
    <message>
        <source>a cell refers to a text that the workbook lacks; save or download it again</source>
        <translation>una celda remite a un texto que falta en el libro; guárdelo o descárguelo de nuevo</translation>
    </message>
    <message>
        <source>its format shows the radius %1 as something other than a length; change the cell&apos;s format, or choose another column with --columns</source>
        <translation>su formato muestra el radio %1 como algo que no es una longitud; cambie el formato de la celda o elija otra columna con --columns</translation>
    </message>
    <message>
        <source>in several files, and counted once: %1</source>
        <translation>en varios archivos, y contados una vez: %1</translation>
    </message>
    <message>
        <source>--country is %1, which could mean several countries; give the name or the code of one: %2</source>
        <translation>--country es %1, que puede referirse a varios países; indique el nombre o el código de uno: %2</translation>
    </message>
    <message>
        <source>%1 (formula never calculated)</source>
        <translation>%1 (fórmula nunca calculada)</translation>
    </message>
</context>
<context>
    <name>quadcover::MethodPanel</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Tolerance ε</source>
        <translation>Tolerancia ε</translation>
    </message>
    <message>
        <source>Boundary cells are split down to √ε times the region’s diameter.</source>
        <translation>Las celdas de frontera se parten hasta √ε veces el diámetro de la región.</translation>
    </message>
    <message>
        <source>Tolerance, from coarse to fine</source>
        <translation>Tolerancia, de gruesa a fina</translation>
    </message>
    <message>
        <source>Constant C</source>
        <translation>Constante C</translation>
    </message>
    <message>
        <source>A factor of every sampled cell’s count.</source>
        <translation>Un factor del número de muestras de cada celda.</translation>
    </message>
    <message>
        <source>Least samples N&lt;sub&gt;min&lt;/sub&gt;</source>
        <translation>Mínimo de muestras N&lt;sub&gt;min&lt;/sub&gt;</translation>
    </message>
    <message>
        <source>No sampled cell draws fewer.</source>
        <translation>Ninguna celda muestreada sortea menos.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed draws the same points.</source>
        <translation>La misma semilla sortea los mismos puntos.</translation>
    </message>
    <message>
        <source>ε for sampling</source>
        <translation>ε del muestreo</translation>
    </message>
    <message>
        <source>The ε in the sample count, if it is to differ from the one that splits cells.</source>
        <translation>El ε del número de muestras, si debe ser distinto del que parte las celdas.</translation>
    </message>
    <message>
        <source>same as ε</source>
        <translation>igual que ε</translation>
    </message>
    <message>
        <source>Limit on samples</source>
        <translation>Límite de muestras</translation>
    </message>
    <message>
        <source>Above this total, every cell’s count is scaled down alike.</source>
        <translation>Por encima de este total, las muestras de todas las celdas se reducen por igual.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Leaves: %1 interior, %2 exterior, %3 boundary</source>
        <translation>Hojas: %1 interiores, %2 exteriores, %3 de frontera</translation>
    </message>
    <message>
        <source>Samples: %1 so far</source>
        <translation>Muestras: %1 hasta ahora</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>Muestras: %1</translation>
    </message>
    <message>
        <source>Time: %1</source>
        <translation>Tiempo: %1</translation>
    </message>
</context>
<context>
    <name>quadcover::NumberDialog</name>
    <message>
        <source>%1: type a number alone, such as %2.</source>
        <translation>%1: escriba solo un número, como %2.</translation>
    </message>
    <message>
        <source>%1: the least is %2.</source>
        <translation>%1: el mínimo es %2.</translation>
    </message>
    <message>
        <source>%1: the most is %2.</source>
        <translation>%1: el máximo es %2.</translation>
    </message>
</context>
<context>
    <name>quadcover::NumberField</name>
    <message>
        <source>Type a whole number from %1 to %2.</source>
        <translation>Escriba un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>Escriba un número de %1 a %2.</translation>
    </message>
</context>
<context>
    <name>quadcover::PageForm</name>
    <message>
        <source>One column</source>
        <translation>Una columna</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Dos columnas</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Diapositiva, 16:9</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>A medida</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>pulgadas</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> ppp</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>&amp;Page</source>
        <translation>Pági&amp;na</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>&amp;Resolución</translation>
    </message>
    <message>
        <source>&amp;Font size</source>
        <translation>&amp;Letra</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>Transparent &amp;background</source>
        <translation>&amp;Fondo transparente</translation>
    </message>
    <message>
        <source>&amp;Greyscale</source>
        <translation>E&amp;scala de grises</translation>
    </message>
</context>
<context>
    <name>quadcover::PlaceFinder</name>
    <message>
        <source>Find a place</source>
        <translation>Buscar un lugar</translation>
    </message>
    <message>
        <source>A country, a city, or latitude and longitude</source>
        <translation>Un país, una ciudad, o latitud y longitud</translation>
    </message>
    <message>
        <source>No country or city has that name. Try a larger city nearby, or latitude and longitude.</source>
        <translation>Ningún país ni ciudad se llama así. Pruebe con una ciudad mayor cercana, o con latitud y longitud.</translation>
    </message>
    <message>
        <source>Type a latitude from −90 to 90 and a longitude from −180 to 180.</source>
        <translation>Escriba una latitud de −90 a 90 y una longitud de −180 a 180.</translation>
    </message>
</context>
<context>
    <name>quadcover::PlaceForm</name>
    <message>
        <source>The most coverage</source>
        <translation>La mayor cobertura</translation>
    </message>
    <message>
        <source>The fewest sensors</source>
        <translation>El menor número de sensores</translation>
    </message>
    <message>
        <source>The least radius</source>
        <translation>El menor radio</translation>
    </message>
    <message>
        <source>All are locked</source>
        <translation>Todos fijos</translation>
    </message>
    <message>
        <source>The selected may move</source>
        <translation>Se mueven los seleccionados</translation>
    </message>
    <message>
        <source>The selected are locked</source>
        <translation>Los seleccionados, fijos</translation>
    </message>
    <message>
        <source>All may move</source>
        <translation>Todos pueden moverse</translation>
    </message>
    <message>
        <source>Read the only sites at which new sensors may go</source>
        <translation>Leer los únicos sitios donde pueden ir los sensores nuevos</translation>
    </message>
    <message>
        <source>The same seed finds the same places.</source>
        <translation>La misma semilla halla los mismos lugares.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>A fondo</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>New sensors</source>
        <translation>Sensores nuevos</translation>
    </message>
    <message>
        <source>Old sensors</source>
        <translation>Existentes</translation>
    </message>
    <message>
        <source>Only at candidate sites (%1)</source>
        <translation>Solo en candidatos (%1)</translation>
    </message>
    <message>
        <source>Only at candidate sites</source>
        <translation>Solo en candidatos</translation>
    </message>
    <message>
        <source>Radius (km)</source>
        <translation>Radio (km)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>%1 covered (%)</source>
        <translation>%1: cobertura (%)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>to be found</source>
        <translation>por hallar</translation>
    </message>
    <message>
        <source>Every candidate has a radius of its own.</source>
        <translation>Cada candidato tiene su propio radio.</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Archivo…</translation>
    </message>
    <message>
        <source>Keep centres inside the region</source>
        <translation>Centros dentro de la región</translation>
    </message>
</context>
<context>
    <name>quadcover::PlacePanel</name>
    <message>
        <source>Progress of the search</source>
        <translation>Progreso de la búsqueda</translation>
    </message>
    <message>
        <source>Stop and Keep the Best</source>
        <translation>Detener y conservar lo mejor</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Colocar</translation>
    </message>
    <message>
        <source>Draw or open a region first.</source>
        <translation>Dibuje o abra antes una región.</translation>
    </message>
    <message>
        <source>Searching… Esc cancels.</source>
        <translation>Buscando… Esc cancela.</translation>
    </message>
    <message>
        <source>At most %1 sensors can move at once. Select fewer.</source>
        <translation>Como mucho pueden moverse %1 sensores a la vez. Seleccione menos.</translation>
    </message>
    <message>
        <source>Click to show this layout</source>
        <translation>Haga clic para ver esta disposición</translation>
    </message>
    <message>
        <source>Export Chart…</source>
        <translation>Exportar gráfico…</translation>
    </message>
    <message>
        <source>Export Table…</source>
        <translation>Exportar tabla…</translation>
    </message>
    <message>
        <source>Give the number of new sensors.</source>
        <translation>Indique el número de sensores nuevos.</translation>
    </message>
    <message>
        <source>Add some sensors, or let old ones move. They must be switched on.</source>
        <translation>Añada sensores o deje que se muevan los existentes. Deben estar encendidos.</translation>
    </message>
    <message>
        <source>The people covered went from %1 to %2.</source>
        <translation>La población cubierta pasó del %1 al %2.</translation>
    </message>
    <message>
        <source>The demand covered went from %1 to %2.</source>
        <translation>La demanda cubierta pasó del %1 al %2.</translation>
    </message>
    <message>
        <source>Coverage went from %1 to %2.</source>
        <translation>La cobertura pasó del %1 al %2.</translation>
    </message>
    <message>
        <source>The target is reached without new sensors.</source>
        <translation>El objetivo se alcanza sin sensores nuevos.</translation>
    </message>
    <message>
        <source>The farthest point is %1 from a new sensor.</source>
        <translation>El punto más lejano está a %1 de un sensor nuevo.</translation>
    </message>
    <message>
        <source>The choice is %1.</source>
        <translation>La elección es %1.</translation>
    </message>
    <message>
        <source>New sensors: %1.</source>
        <translation>Sensores nuevos: %1.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 new sensors were placed, since more would add nothing.</source>
        <translation>Solo se colocaron %1 de los %2 sensores nuevos, pues más no añadirían nada.</translation>
    </message>
</context>
<context>
    <name>quadcover::Placer</name>
    <message>
        <source>Place sensors</source>
        <translation>Colocar sensores</translation>
    </message>
    <message>
        <source>Stopped with the best so far.</source>
        <translation>Detenido con lo mejor hasta el momento.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se ha cambiado nada.</translation>
    </message>
</context>
<context>
    <name>quadcover::PlaybackBar</name>
    <message>
        <source>Back to the start</source>
        <translation>Volver al principio</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Retroceder un paso</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Avanzar un paso</translation>
    </message>
    <message>
        <source>Skip to the end</source>
        <translation>Saltar al final</translation>
    </message>
    <message>
        <source>Position in the run</source>
        <translation>Posición en el cálculo</translation>
    </message>
    <message>
        <source>Size of a step</source>
        <translation>Tamaño del paso</translation>
    </message>
    <message>
        <source>Cell by cell</source>
        <translation>Celda a celda</translation>
    </message>
    <message>
        <source>Level by level</source>
        <translation>Nivel a nivel</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Total: %1</source>
        <translation>Total: %1</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Hasta ahora: %1</translation>
    </message>
    <message>
        <source>Follow the current cell</source>
        <translation>Seguir la celda actual</translation>
    </message>
    <message>
        <source>Speed. At 1× the whole run takes about ten seconds.</source>
        <translation>Velocidad. A 1×, toda la ejecución dura unos diez segundos.</translation>
    </message>
</context>
<context>
    <name>quadcover::PlotView</name>
    <message>
        <source>Click a name to hide or show it</source>
        <translation>Haga clic en un nombre para ocultarlo o mostrarlo</translation>
    </message>
    <message>
        <source>&amp;Export Chart…</source>
        <translation>&amp;Exportar gráfico…</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>Muestras: %1</translation>
    </message>
    <message>
        <source>Click to show this run on the map</source>
        <translation>Haga clic para ver esta ejecución en el mapa</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
</context>
<context>
    <name>quadcover::Readouts</name>
    <message>
        <source>%1°E</source>
        <translation>%1°E</translation>
    </message>
    <message>
        <source>%1°W</source>
        <translation>%1°O</translation>
    </message>
    <message>
        <source>%1°N</source>
        <translation>%1°N</translation>
    </message>
    <message>
        <source>%1°S</source>
        <translation>%1°S</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
</context>
<context>
    <name>quadcover::RegionForm</name>
    <message>
        <source>Region: drag a window, or click the features to keep</source>
        <translation>Región: arrastre un recuadro o haga clic en las entidades que quiera</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>Sin archivo</translation>
    </message>
    <message>
        <source>W, S, E, N</source>
        <translation>O, S, E, N</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Recuadro</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>Solo donde</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>as in the file</source>
        <translation>el del archivo</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>As the files say</source>
        <translation>Según los archivos</translation>
    </message>
    <message>
        <source>Plain numbers</source>
        <translation>Simples números</translation>
    </message>
    <message>
        <source>Land lies</source>
        <translation>La tierra queda</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Left of the lines</source>
        <translation>A la izquierda de las líneas</translation>
    </message>
    <message>
        <source>Right of the lines</source>
        <translation>A la derecha de las líneas</translation>
    </message>
    <message>
        <source>Long edges</source>
        <translation>Aristas largas</translation>
    </message>
    <message>
        <source>Cross 180°</source>
        <translation>Cruzan los 180°</translation>
    </message>
    <message>
        <source>Go straight</source>
        <translation>Van en recto</translation>
    </message>
    <message>
        <source>Any feature</source>
        <translation>Cualquier entidad</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Cualquier valor</translation>
    </message>
    <message>
        <source>The window needs four numbers with commas between them and points for decimals: west, south, east and north, as in -90, 7.5, -59, 24.</source>
        <translation>La ventana necesita cuatro números separados por comas y con punto decimal: oeste, sur, este y norte, como -90, 7.5, -59, 24.</translation>
    </message>
    <message>
        <source>Region&apos;s system</source>
        <translation>Sistema de la región</translation>
    </message>
</context>
<context>
    <name>quadcover::RegionPreview</name>
    <message>
        <source>Preview of the region</source>
        <translation>Vista previa de la región</translation>
    </message>
</context>
<context>
    <name>quadcover::ResultPanel</name>
    <message>
        <source>Progress of the computation</source>
        <translation>Progreso del cálculo</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Covered, exactly</source>
        <translation>Cubierto, exacto</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Sin resultado</translation>
    </message>
    <message>
        <source>%1 covered</source>
        <translation>%1 cubierto</translation>
    </message>
    <message>
        <source>No region yet</source>
        <translation>Aún no hay región</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>%1, refining…</source>
        <translation>%1, afinando…</translation>
    </message>
    <message>
        <source>An outline crosses itself or a hole at the red rings. All that it encloses counts, once, less its holes.</source>
        <translation>Un contorno se cruza a sí mismo o cruza un agujero en los aros rojos. Todo lo que encierra cuenta una vez, salvo sus agujeros.</translation>
    </message>
    <message>
        <source>Fewer samples were drawn than ε asks for, to stay under the limit in the Method panel.</source>
        <translation>Se sortearon menos muestras de las que pide ε, para no superar el límite del panel Método.</translation>
    </message>
    <message>
        <source>The tree has too many cells to draw. Choose a larger ε to see it.</source>
        <translation>El árbol tiene demasiadas celdas para dibujarlo. Elija un ε mayor para verlo.</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Error relativo</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo del 95 %</translation>
    </message>
    <message>
        <source>no sampling</source>
        <translation>sin muestreo</translation>
    </message>
    <message>
        <source>%1 of the people</source>
        <translation>%1 de la población</translation>
    </message>
    <message>
        <source>%1 of the demand</source>
        <translation>%1 de la demanda</translation>
    </message>
    <message>
        <source>%1 of the land</source>
        <translation>%1 del territorio</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>The region has grown beyond the part of the demand that was read. Add its file again.</source>
        <translation>La región ha crecido más allá de la parte de la demanda que se leyó. Añada de nuevo su archivo.</translation>
    </message>
</context>
<context>
    <name>quadcover::SavePath</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
</context>
<context>
    <name>quadcover::ScatterDialog</name>
    <message>
        <source>Scatter sensors</source>
        <translation>Repartir sensores</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Al azar</translation>
    </message>
    <message>
        <source>Square lattice</source>
        <translation>Retícula cuadrada</translation>
    </message>
    <message>
        <source>Hexagonal lattice</source>
        <translation>Retícula hexagonal</translation>
    </message>
    <message>
        <source>&amp;Number</source>
        <translation>Ca&amp;ntidad</translation>
    </message>
    <message>
        <source>&amp;Radius (km)</source>
        <translation>&amp;Radio (km)</translation>
    </message>
    <message>
        <source>&amp;Radius</source>
        <translation>&amp;Radio</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>&amp;Patrón</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Semilla</translation>
    </message>
    <message>
        <source>Placing…</source>
        <translation>Colocando…</translation>
    </message>
    <message>
        <source>All of them lie inside the region.</source>
        <translation>Todos quedan dentro de la región.</translation>
    </message>
    <message>
        <source>The region is so thin that only %1 fit.</source>
        <translation>La región es tan estrecha que solo caben %1.</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorFilterBar</name>
    <message>
        <source>anything</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>Solo donde</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>No filter</source>
        <translation>Sin filtro</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Sensors: %1</source>
        <translation>Sensores: %1</translation>
    </message>
    <message>
        <source>Use Only These</source>
        <translation>Usar solo estos</translation>
    </message>
    <message>
        <source>Switch All On</source>
        <translation>Encender todos</translation>
    </message>
    <message>
        <source>Switch the listed sensors on, and all the others off</source>
        <translation>Encender los sensores de la lista y apagar todos los demás</translation>
    </message>
    <message>
        <source>Columns (%1 hidden)</source>
        <translation>Columnas (ocultas: %1)</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorForm</name>
    <message>
        <source>Sensors: correct the guesses if need be</source>
        <translation>Sensores: corrija lo detectado si hace falta</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>Sin archivo</translation>
    </message>
    <message>
        <source>Preview of the sensors</source>
        <translation>Vista previa de los sensores</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>One radius</source>
        <translation>Radio único</translation>
    </message>
    <message>
        <source>as in EPSG:32632</source>
        <translation>ej. EPSG:32632</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Decimales</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>find out</source>
        <translation>detectar</translation>
    </message>
    <message>
        <source>%1, by the file</source>
        <translation>%1, según el archivo</translation>
    </message>
    <message>
        <source>Sensors&apos; system</source>
        <translation>Sistema de los sensores</translation>
    </message>
    <message>
        <source>x or longitude</source>
        <translation>x o longitud</translation>
    </message>
    <message>
        <source>y or latitude</source>
        <translation>y o latitud</translation>
    </message>
    <message>
        <source>Radius column</source>
        <translation>Columna del radio</translation>
    </message>
    <message>
        <source>Radius unit</source>
        <translation>Unidad del radio</translation>
    </message>
    <message>
        <source>Column holds</source>
        <translation>La columna da</translation>
    </message>
    <message>
        <source>Radii</source>
        <translation>Radios</translation>
    </message>
    <message>
        <source>Diameters</source>
        <translation>Diámetros</translation>
    </message>
    <message>
        <source>for all</source>
        <translation>para todos</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sin unidad</translation>
    </message>
    <message>
        <source>Unit of the one radius</source>
        <translation>Unidad del radio único</translation>
    </message>
    <message>
        <source>The geometry</source>
        <translation>La geometría</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1, supuesto</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>Solo donde</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>Any row</source>
        <translation>Cualquier fila</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Cualquier valor</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorModel</name>
    <message>
        <source>The sensor’s area inside the region</source>
        <translation>El área del sensor dentro de la región</translation>
    </message>
    <message>
        <source>The area that no other sensor covers, and that is lost if it fails</source>
        <translation>El área que ningún otro sensor cubre y que se pierde si este falla</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Lon.</source>
        <translation>Lon.</translation>
    </message>
    <message>
        <source>Lat.</source>
        <translation>Lat.</translation>
    </message>
    <message>
        <source>r (km)</source>
        <translation>r (km)</translation>
    </message>
    <message>
        <source>Covers
(km²)</source>
        <translation>Cubre
(km²)</translation>
    </message>
    <message>
        <source>Alone
(km²)</source>
        <translation>Exclusivo
(km²)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Cubre</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Exclusivo</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like %2.</source>
        <translation>«%1» no es un número. Escríbalo como %2.</translation>
    </message>
    <message>
        <source>%1 is out of range: a radius is zero or more, and a latitude is within 90°.</source>
        <translation>%1 está fuera de rango: un radio es cero o más, y una latitud está dentro de ±90°.</translation>
    </message>
    <message>
        <source>The pasted cells do not fit in the table from here. To add sensors, paste x, y and radius together.</source>
        <translation>Las celdas pegadas no caben en la tabla desde aquí. Para añadir sensores, pegue juntos x, y y el radio.</translation>
    </message>
    <message>
        <source>Edit table</source>
        <translation>Editar la tabla</translation>
    </message>
    <message>
        <source>%1
alone</source>
        <translation>%1
en solitario</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorTable</name>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorText</name>
    <message>
        <source>Paste x, y and radius, with or without a name in front, or under a header that names them.</source>
        <translation>Pegue x, y y el radio, con o sin un nombre delante, o bajo un encabezado que los nombre.</translation>
    </message>
    <message>
        <source>Row %1 is not a place and a radius of zero or more: %2. On the earth, longitude comes before latitude.</source>
        <translation>La fila %1 no es un lugar y un radio de cero o más: %2. En la Tierra, la longitud va antes que la latitud.</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorsPanel</name>
    <message>
        <source>Find Redundant Sensors</source>
        <translation>Buscar sensores redundantes</translation>
    </message>
    <message>
        <source>Switch Them Off</source>
        <translation>Apagarlos</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Hide the table</source>
        <translation>Ocultar la tabla</translation>
    </message>
    <message>
        <source>Each sensor that is on covers some area alone.</source>
        <translation>Cada sensor encendido cubre algo en solitario.</translation>
    </message>
    <message>
        <source>Selected: %1. All of them can go together with no loss of coverage.</source>
        <translation>Seleccionados: %1. Pueden quitarse todos a la vez sin perder cobertura.</translation>
    </message>
    <message>
        <source>Each sensor that is on covers some demand alone.</source>
        <translation>Cada sensor encendido cubre algo de demanda en solitario.</translation>
    </message>
    <message>
        <source>Selected: %1. All of them can go together with no loss of demand.</source>
        <translation>Seleccionados: %1. Pueden quitarse todos a la vez sin perder demanda.</translation>
    </message>
</context>
<context>
    <name>quadcover::TableView</name>
    <message>
        <source>&amp;Export Table…</source>
        <translation>&amp;Exportar tabla…</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>No se ha exportado nada</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
</context>
<context>
    <name>quadcover::Tables</name>
    <message>
        <source>Sort This Column &amp;Ascending</source>
        <translation>Ordenar esta columna de forma &amp;ascendente</translation>
    </message>
    <message>
        <source>Sort This Column &amp;Descending</source>
        <translation>Ordenar esta columna de forma &amp;descendente</translation>
    </message>
</context>
<context>
    <name>quadcover::Terminal</name>
    <message>
        <source>Covered</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo del 95 %</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>%1 interior, %2 exterior, %3 boundary</source>
        <translation>%1 interiores, %2 exteriores, %3 de frontera</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Print the covered area of a scene</source>
        <translation>Muestra el área cubierta de una escena</translation>
    </message>
    <message>
        <source>Each sensor&apos;s area, and the area lost if it fails</source>
        <translation>El área de cada sensor, y la que se pierde si falla</translation>
    </message>
    <message>
        <source>Sensors that can all be switched off with no loss</source>
        <translation>Sensores que pueden apagarse todos sin pérdida</translation>
    </message>
    <message>
        <source>The connected uncovered pieces, largest first</source>
        <translation>Las partes conexas sin cubrir, de mayor a menor</translation>
    </message>
    <message>
        <source>The coverage for each value of this field</source>
        <translation>La cobertura para cada valor de este campo</translation>
    </message>
    <message>
        <source>Report the best time of N runs</source>
        <translation>Da el mejor tiempo de N ejecuciones</translation>
    </message>
    <message>
        <source>Print one JSON object with every digit</source>
        <translation>Escribe un objeto JSON con todos los dígitos</translation>
    </message>
    <message>
        <source>REGION SENSORS, or PROJECT.qcov</source>
        <translation>REGIÓN SENSORES, o PROYECTO.qcov</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Keep the region inside this box</source>
        <translation>Conserva la región dentro de este recuadro</translation>
    </message>
    <message>
        <source>Keep the features with this value; may be repeated</source>
        <translation>Conserva las entidades con este valor; puede repetirse</translation>
    </message>
    <message>
        <source>The region&apos;s layer</source>
        <translation>La capa de la región</translation>
    </message>
    <message>
        <source>The region&apos;s coordinate system, as in EPSG:32632</source>
        <translation>El sistema de coordenadas de la región, como EPSG:32632</translation>
    </message>
    <message>
        <source>The side of open lines that is land</source>
        <translation>El lado de las líneas abiertas que es tierra</translation>
    </message>
    <message>
        <source>The way of an edge over 180 degrees long</source>
        <translation>El camino de una arista de más de 180 grados</translation>
    </message>
    <message>
        <source>One radius for all sensors, as in 500 or 2.5km</source>
        <translation>Un radio para todos los sensores, como 500 o 2.5km</translation>
    </message>
    <message>
        <source>The sensors&apos; columns, by heading or number</source>
        <translation>Las columnas de los sensores, por encabezado o número</translation>
    </message>
    <message>
        <source>The sensors&apos; sheet or layer</source>
        <translation>La hoja o capa de los sensores</translation>
    </message>
    <message>
        <source>The sensors&apos; coordinate system</source>
        <translation>El sistema de coordenadas de los sensores</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>El separador decimal</translation>
    </message>
    <message>
        <source>Of text files, as in windows-1252</source>
        <translation>De los archivos de texto, como windows-1252</translation>
    </message>
    <message>
        <source>Take coordinates and radii as plain numbers</source>
        <translation>Toma coordenadas y radios como simples números</translation>
    </message>
    <message>
        <source>Refuse an unusable row instead of skipping it</source>
        <translation>Rechaza una fila inservible en vez de omitirla</translation>
    </message>
    <message>
        <source>Of the new sensors, and of old ones without any: 500 or 2.5km</source>
        <translation>De los sensores nuevos, y de los antiguos que no tengan: 500 o 2.5km</translation>
    </message>
    <message>
        <source>One radius for all the old sensors</source>
        <translation>Un radio para todos los sensores antiguos</translation>
    </message>
    <message>
        <source>Run every method on a scene: area, error and time</source>
        <translation>Ejecuta todos los métodos en una escena: área, error y tiempo</translation>
    </message>
    <message>
        <source>Stop each method after this long</source>
        <translation>Detiene cada método pasado este tiempo</translation>
    </message>
    <message>
        <source>Print one JSON object, with each method&apos;s trace</source>
        <translation>Escribe un objeto JSON con la traza de cada método</translation>
    </message>
    <message>
        <source>Rerun the paper&apos;s experiments into tables and charts</source>
        <translation>Repite los experimentos del artículo en tablas y gráficos</translation>
    </message>
    <message>
        <source>The folder to write to</source>
        <translation>La carpeta donde escribir</translation>
    </message>
    <message>
        <source>Fewer trials: about a minute for all</source>
        <translation>Menos ensayos: cerca de un minuto para todos</translation>
    </message>
    <message>
        <source>Print the tables as one JSON object</source>
        <translation>Escribe las tablas como un objeto JSON</translation>
    </message>
    <message>
        <source>Write results for a GIS, a spreadsheet or LaTeX</source>
        <translation>Escribe resultados para un SIG, una hoja de cálculo o LaTeX</translation>
    </message>
    <message>
        <source>.geojson, .gpkg, .kml, .shp, .csv, .tex or .zip</source>
        <translation>.geojson, .gpkg, .kml, .shp, .csv, .tex o .zip</translation>
    </message>
    <message>
        <source>How far an edge may stray from its arc, over the radius</source>
        <translation>Cuánto puede apartarse una arista de su arco, dividido por el radio</translation>
    </message>
    <message>
        <source>For results, stop each method after this long</source>
        <translation>Para results, detiene cada método pasado este tiempo</translation>
    </message>
    <message>
        <source>For zones, the field that they go by</source>
        <translation>Para zones, el campo que las define</translation>
    </message>
    <message>
        <source>How much of this region do these sensor disks cover?
Without a subcommand, opens the window.</source>
        <translation>¿Qué parte de esta región cubren los discos de estos sensores?
Sin subcomando, abre la ventana.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>Subcomandos</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumentos</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Muestra esta ayuda</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Muestra la versión</translation>
    </message>
    <message>
        <source>the result could not be written; is the disk full?</source>
        <translation>no se pudo escribir el resultado; ¿está lleno el disco?</translation>
    </message>
    <message>
        <source>out of memory; try a smaller --bbox or a larger --epsilon</source>
        <translation>memoria agotada; pruebe un --bbox menor o un --epsilon mayor</translation>
    </message>
    <message>
        <source>Report the areas covered at least 1..K times</source>
        <translation>Da las áreas cubiertas al menos 1..K veces</translation>
    </message>
    <message>
        <source>The tolerance, from which each method takes its effort</source>
        <translation>La tolerancia, que fija el esfuerzo de cada método</translation>
    </message>
    <message>
        <source>The epsilon of the sample count (default: --epsilon)</source>
        <translation>El épsilon del número de muestras (por omisión: --epsilon)</translation>
    </message>
    <message>
        <source>The factor C of the sample count</source>
        <translation>El factor C del número de muestras</translation>
    </message>
    <message>
        <source>The least samples in a sampled cell</source>
        <translation>El mínimo de muestras en una celda muestreada</translation>
    </message>
    <message>
        <source>The most samples in all</source>
        <translation>El máximo de muestras en total</translation>
    </message>
    <message>
        <source>The same seed gives the same result</source>
        <translation>La misma semilla da el mismo resultado</translation>
    </message>
    <message>
        <source>0 takes every core</source>
        <translation>0 usa todos los núcleos</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Add or move sensors so as to cover the most</source>
        <translation>Añade o mueve sensores para cubrir lo máximo</translation>
    </message>
    <message>
        <source>REGION [SENSORS], or PROJECT.qcov</source>
        <translation>REGIÓN [SENSORES], o PROYECTO.qcov</translation>
    </message>
    <message>
        <source>How many sensors to add</source>
        <translation>Cuántos sensores añadir</translation>
    </message>
    <message>
        <source>Old sensors that may move: names, numbers from 1, or all</source>
        <translation>Sensores antiguos que pueden moverse: nombres, números desde 1, o all</translation>
    </message>
    <message>
        <source>Keep the centres inside the region</source>
        <translation>Mantiene los centros dentro de la región</translation>
    </message>
    <message>
        <source>Multiplies the search&apos;s work</source>
        <translation>Multiplica el trabajo de la búsqueda</translation>
    </message>
    <message>
        <source>Write all sensors, old and new: .csv, .geojson, .gpkg, .kml, .shp</source>
        <translation>Escribe todos los sensores, antiguos y nuevos: .csv, .geojson, .gpkg, .kml, .shp</translation>
    </message>
    <message>
        <source>error-time, error, time or multiplicity</source>
        <translation>error-time, error, time o multiplicity</translation>
    </message>
    <message>
        <source>For a chart, stop each method after this long</source>
        <translation>Para un gráfico, detiene cada método pasado este tiempo</translation>
    </message>
    <message>
        <source>Shade the zones of this field by their coverage</source>
        <translation>Sombrea las zonas de este campo según su cobertura</translation>
    </message>
    <message>
        <source>Show this box, not the whole scene</source>
        <translation>Muestra este recuadro, no toda la escena</translation>
    </message>
    <message>
        <source>Of the boundary cells</source>
        <translation>De las celdas de frontera</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>As in 140x100mm, the default, or 7x5in</source>
        <translation>Como 140x100mm, el valor por omisión, o 7x5in</translation>
    </message>
    <message>
        <source>Of a PNG, and of heavy layers</source>
        <translation>De un PNG y de las capas pesadas</translation>
    </message>
    <message>
        <source>In points</source>
        <translation>En puntos</translation>
    </message>
    <message>
        <source>A heading over the figure</source>
        <translation>Un título sobre la figura</translation>
    </message>
    <message>
        <source>No white background</source>
        <translation>Sin fondo blanco</translation>
    </message>
    <message>
        <source>A palette for printing without colour</source>
        <translation>Una paleta para imprimir sin color</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>The radius column&apos;s unit: m, km, ft, yd, mi, nmi</source>
        <translation>La unidad de la columna del radio: m, km, ft, yd, mi, nmi</translation>
    </message>
    <message>
        <source>In place of REGION: a name, an ISO code or all; may be repeated</source>
        <translation>En lugar de REGION: un nombre, un código ISO o all; puede repetirse</translation>
    </message>
    <message>
        <source>Keep the sensors with this value; may be repeated</source>
        <translation>Conservar los sensores con este valor; puede repetirse</translation>
    </message>
    <message>
        <source>Another list of sensors; may be repeated</source>
        <translation>Otra lista de sensores; puede repetirse</translation>
    </message>
    <message>
        <source>Take the zones from this file, not the region&apos;s</source>
        <translation>Tomar las zonas de este archivo, no del de la región</translation>
    </message>
    <message>
        <source>That file&apos;s layer</source>
        <translation>La capa de ese archivo</translation>
    </message>
    <message>
        <source>That file&apos;s coordinate system</source>
        <translation>El sistema de coordenadas de ese archivo</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Qué muestra el mapa</translation>
    </message>
    <message>
        <source>In place of a look, as in basemap,grid,region,heatmap,cells,sensors,names</source>
        <translation>En lugar de un aspecto, como en basemap,grid,region,heatmap,cells,sensors,names</translation>
    </message>
    <message>
        <source>Draw a map, a chart or an animation</source>
        <translation>Dibujar un mapa, un gráfico o una animación</translation>
    </message>
    <message>
        <source>The figure: .svg, .pdf, .png or .gif</source>
        <translation>La figura: .svg, .pdf, .png o .gif</translation>
    </message>
    <message>
        <source>The limits of a chart&apos;s horizontal axis; times are in seconds</source>
        <translation>Los límites del eje horizontal de un gráfico; los tiempos van en segundos</translation>
    </message>
    <message>
        <source>The limits of its vertical axis</source>
        <translation>Los límites de su eje vertical</translation>
    </message>
    <message>
        <source>Show this box enlarged in a corner</source>
        <translation>Mostrar este recuadro ampliado en una esquina</translation>
    </message>
    <message>
        <source>The method at work: an animation, pages or numbered files</source>
        <translation>El método en marcha: una animación, páginas o archivos numerados</translation>
    </message>
    <message>
        <source>Playback in this many frames, not level by level</source>
        <translation>Reproducción en tantos fotogramas, no nivel a nivel</translation>
    </message>
    <message>
        <source>A line with the method, epsilon, the seed and the data&apos;s credits</source>
        <translation>Una línea con el método, épsilon, la semilla y los créditos de los datos</translation>
    </message>
    <message>
        <source>Whose data your files are, for that line</source>
        <translation>De quién son los datos de sus archivos, para esa línea</translation>
    </message>
    <message>
        <source>Demand covered</source>
        <translation>Demanda cubierta</translation>
    </message>
    <message>
        <source>Demand in the region</source>
        <translation>Demanda en la región</translation>
    </message>
    <message>
        <source>The only sites at which new sensors may go</source>
        <translation>Los únicos sitios donde pueden ir los sensores nuevos</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidatos</translation>
    </message>
    <message>
        <source>The columns of its points, by heading or number</source>
        <translation>Las columnas de sus puntos, por encabezado o número</translation>
    </message>
    <message>
        <source>The field or the band that holds its values</source>
        <translation>El campo o la banda que contiene sus valores</translation>
    </message>
    <message>
        <source>Its values are for each km2, or each square unit</source>
        <translation>Sus valores son por km2, o por unidad cuadrada</translation>
    </message>
    <message>
        <source>They are for whole pixels, whatever the file&apos;s unit says</source>
        <translation>Son de píxeles enteros, diga lo que diga la unidad del archivo</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Pass over the candidates of a project</source>
        <translation>Ignorar los candidatos de un proyecto</translation>
    </message>
    <message>
        <source>How much of the demand, or else of the area, is to be covered</source>
        <translation>Cuánto hay que cubrir de la demanda o, si no la hay, del área</translation>
    </message>
    <message>
        <source>Write coverage against the number of sensors: .csv, .tex, .svg, .pdf, .png; may be repeated</source>
        <translation>Escribir la cobertura frente al número de sensores: .csv, .tex, .svg, .pdf, .png; puede repetirse</translation>
    </message>
    <message>
        <source>Find the fewest new sensors, or the least radius, that reach a target</source>
        <translation>Hallar el menor número de sensores nuevos, o el menor radio, que alcanzan un objetivo</translation>
    </message>
    <message>
        <source>New sensors</source>
        <translation>Sensores nuevos</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Farthest point</source>
        <translation>Punto más lejano</translation>
    </message>
    <message>
        <source>Demand before</source>
        <translation>Demanda antes</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Elección</translation>
    </message>
    <message>
        <source>What is to be covered, such as people: a raster, polygons or points; may be repeated</source>
        <translation>Lo que hay que cubrir, como la población: un ráster, polígonos o puntos; puede repetirse</translation>
    </message>
    <message>
        <source>A value that stands for no data, or none; may be repeated</source>
        <translation>Un valor que significa que no hay datos, o none; puede repetirse</translation>
    </message>
    <message>
        <source>Keep its polygons or rows with this value; may be repeated</source>
        <translation>Conserva sus polígonos o filas con este valor; puede repetirse</translation>
    </message>
    <message>
        <source>Its rows are square cells of this size, as in 100m or 1km,corner</source>
        <translation>Sus filas son celdas cuadradas de este tamaño, como 100m o 1km,corner</translation>
    </message>
</context>
<context>
    <name>quadcover::Tool</name>
    <message>
        <source>Draw a region: pick the polygon tool (P) and click its corners</source>
        <translation>Dibuje una región: elija el polígono (P) y haga clic en sus esquinas</translation>
    </message>
    <message>
        <source>Now drop a few sensors on it with the disk tool (D)</source>
        <translation>Ahora coloque unos sensores con la herramienta de disco (D)</translation>
    </message>
    <message>
        <source>Add sensors</source>
        <translation>Añadir sensores</translation>
    </message>
    <message>
        <source>Click to drop a sensor of the current radius, or drag outwards for another radius.</source>
        <translation>Haga clic para colocar un sensor con el radio actual, o arrastre hacia fuera para otro radio.</translation>
    </message>
    <message>
        <source>Add sensor</source>
        <translation>Añadir sensor</translation>
    </message>
    <message>
        <source>Click the first corner, double-click or press Enter to finish. Backspace takes a corner back; Esc cancels.</source>
        <translation>Para terminar, haga clic en la primera esquina, doble clic o pulse Intro. Retroceso quita una esquina; Esc cancela.</translation>
    </message>
    <message>
        <source>An outline needs three corners that are not on one line.</source>
        <translation>Un contorno necesita tres esquinas no alineadas.</translation>
    </message>
    <message>
        <source>A hole must overlap the region.</source>
        <translation>Un agujero debe solaparse con la región.</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Dibujar un polígono</translation>
    </message>
    <message>
        <source>Click the corners of the region, or of another part of it.</source>
        <translation>Haga clic en las esquinas de la región, o de otra parte de ella.</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>Dibujar un rectángulo</translation>
    </message>
    <message>
        <source>Drag from one corner to the opposite one.</source>
        <translation>Arrastre de una esquina a la opuesta.</translation>
    </message>
    <message>
        <source>Cut a hole</source>
        <translation>Recortar un agujero</translation>
    </message>
    <message>
        <source>Click the corners of a hole in the region, or drag a rectangular one.</source>
        <translation>Haga clic en las esquinas de un agujero en la región, o arrastre uno rectangular.</translation>
    </message>
    <message>
        <source>Select and edit</source>
        <translation>Seleccionar y editar</translation>
    </message>
    <message>
        <source>Drag to move this vertex. Click it and press Delete to remove it, or Shift+Delete for its whole outline.</source>
        <translation>Arrastre para mover este vértice. Haga clic en él y pulse Supr para quitarlo, o Mayús+Supr para quitar todo su contorno.</translation>
    </message>
    <message>
        <source>Drag or double-click this edge to insert a vertex.</source>
        <translation>Arrastre esta arista o haga doble clic en ella para insertar un vértice.</translation>
    </message>
    <message>
        <source>Drag the rim to resize the selected sensors.</source>
        <translation>Arrastre el borde para cambiar el tamaño de los sensores seleccionados.</translation>
    </message>
    <message>
        <source>Drag to move, or with Ctrl to copy. Shift adds to the selection; a double-click switches off and on.</source>
        <translation>Arrastre para mover, o con Ctrl para copiar. Mayús añade a la selección; un doble clic apaga y enciende.</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Cambiar el tamaño</translation>
    </message>
    <message>
        <source>Move the map</source>
        <translation>Mover el mapa</translation>
    </message>
    <message>
        <source>Drag to move the map and scroll to zoom. The right button moves it in every tool.</source>
        <translation>Arrastre para mover el mapa y use la rueda para acercar. El botón derecho lo mueve con cualquier herramienta.</translation>
    </message>
    <message>
        <source>Inspect a cell</source>
        <translation>Inspeccionar una celda</translation>
    </message>
    <message>
        <source>Click a cell to see why it has its class and how it got its area.</source>
        <translation>Haga clic en una celda para ver por qué es de su clase y cómo obtuvo su área.</translation>
    </message>
    <message>
        <source>Find a place, take a country (B), or draw a region (P)</source>
        <translation>Busque un lugar, tome un país (B) o dibuje una región (P)</translation>
    </message>
    <message>
        <source>Take a country or land</source>
        <translation>Tomar un país o tierra</translation>
    </message>
    <message>
        <source>Click a country to make it the region, or drag a box for the land inside. Shift adds to the region.</source>
        <translation>Haga clic en un país para que sea la región, o arrastre un recuadro para tomar su tierra. Mayús añade a la región.</translation>
    </message>
    <message>
        <source>The plane has no countries. Start with File &gt; New on the Earth.</source>
        <translation>El plano no tiene países. Empiece con Archivo &gt; Nuevo en la Tierra.</translation>
    </message>
    <message>
        <source>That is sea. Click on land, or drag a box around some.</source>
        <translation>Eso es mar. Haga clic en tierra, o arrastre un recuadro que la contenga.</translation>
    </message>
    <message>
        <source>Move a polygon</source>
        <translation>Mover un polígono</translation>
    </message>
    <message>
        <source>Drag a part of the region to move it, with its holes.</source>
        <translation>Arrastre una parte de la región para moverla, con sus agujeros.</translation>
    </message>
    <message>
        <source>Drag a sensor or a vertex, or drag a box to select. Scroll to zoom. The right button moves the map, or opens a menu.</source>
        <translation>Arrastre un sensor o un vértice, o un recuadro para seleccionar. La rueda acerca. El botón derecho mueve el mapa o abre un menú.</translation>
    </message>
</context>
<context>
    <name>quadcover::WindowHost</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>El del sistema</translation>
    </message>
</context>
<context>
    <name>quadcover::ZonesPanel</name>
    <message>
        <source>Zones by</source>
        <translation>Zonas según</translation>
    </message>
    <message>
        <source>No zones</source>
        <translation>Sin zonas</translation>
    </message>
    <message>
        <source>(no value)</source>
        <translation>(sin valor)</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>Area
(km²)</source>
        <translation>Área
(km²)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Bare
(km²)</source>
        <translation>Sin cubrir
(km²)</translation>
    </message>
    <message>
        <source>Bare</source>
        <translation>Sin cubrir</translation>
    </message>
    <message>
        <source>Choose the field that names the districts.</source>
        <translation>Elija el campo que nombra los distritos.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>De un archivo…</translation>
    </message>
    <message>
        <source>Take the zones from a file of their own</source>
        <translation>Tomar las zonas de un archivo propio</translation>
    </message>
    <message>
        <source>Zones come from the fields of a region file with several features, such as districts or countries, or from a file of their own.</source>
        <translation>Las zonas salen de los campos de un archivo de región con varias entidades, como distritos o países, o de un archivo propio.</translation>
    </message>
    <message>
        <source>Land
covered</source>
        <translation>Territorio
cubierto</translation>
    </message>
    <message>
        <source>People
covered</source>
        <translation>Población
cubierta</translation>
    </message>
    <message>
        <source>Demand
covered</source>
        <translation>Demanda
cubierta</translation>
    </message>
    <message>
        <source>Not
covered</source>
        <translation>Sin
cubrir</translation>
    </message>
</context>
</TS>
