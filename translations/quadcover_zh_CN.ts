<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>the zip archive has a password; unpack it yourself and open what it holds</source>
        <translation>zip 压缩包设有密码；请自行解压后打开其中的文件</translation>
    </message>
    <message>
        <source>no sensor reaches the region, which runs from %1 to %2 while the first sensor is at %3; check for swapped axes, a lost minus sign or a wrong coordinate system (--sensors-crs, --crs)</source>
        <translation>没有传感器触及该区域：区域范围为 %1 到 %2，而第一个传感器位于 %3；请检查坐标轴是否颠倒、负号是否丢失或坐标系是否有误（--sensors-crs、--crs）</translation>
    </message>
    <message>
        <source>the encoding %1 is not known; try utf-8, windows-1252 or gb18030</source>
        <translation>无法识别编码 %1；请尝试 utf-8、windows-1252 或 gb18030</translation>
    </message>
    <message>
        <source>it has no field %1, nor any other; use a format with attributes, such as GeoJSON</source>
        <translation>文件没有字段 %1，也没有任何其他字段；请使用带属性的格式，如 GeoJSON</translation>
    </message>
    <message>
        <source>it has no field %1; the nearest are %2</source>
        <translation>文件没有字段 %1；最接近的有 %2</translation>
    </message>
    <message>
        <source>it has %1 cells where the table has %2 columns; put text and decimal commas in quotation marks</source>
        <translation>该行有 %1 格，而表格只有 %2 列；请给文本和小数逗号加上引号</translation>
    </message>
    <message>
        <source>it cannot be opened; check that you may read it</source>
        <translation>无法打开；请确认有读取权限</translation>
    </message>
    <message>
        <source>it could not be read to its end; is it still being written?</source>
        <translation>无法读到文件末尾；文件是否仍在写入？</translation>
    </message>
    <message>
        <source>it is cut off or damaged after %1 bytes; save or download it again</source>
        <translation>文件在 %1 字节之后被截断或已损坏；请重新保存或下载</translation>
    </message>
    <message>
        <source>a longitude must be a finite number within 540 degrees and a latitude within 90; are the two swapped, or not in degrees?</source>
        <translation>经度须为 ±540 度以内的有限数，纬度须在 ±90 度以内；两者是否颠倒，或者单位不是度？</translation>
    </message>
    <message>
        <source>coordinates must be finite numbers no larger than 1e150</source>
        <translation>坐标须为不大于 1e150 的有限数</translation>
    </message>
    <message>
        <source>the scene is on the plane and the file says so, but many programs take all GeoJSON to be in degrees; a GeoPackage or a shapefile is safer</source>
        <translation>场景位于平面上，文件中也已注明，但许多程序把所有 GeoJSON 都当作以度为单位；GeoPackage 或 shapefile 更稳妥</translation>
    </message>
    <message>
        <source>KML cannot hold control characters, so %1 became U+FFFD; GeoJSON or a GeoPackage keeps them</source>
        <translation>KML 不能保存控制字符，因此有 %1 个变成了 U+FFFD；GeoJSON 或 GeoPackage 可以保留它们</translation>
    </message>
    <message>
        <source>it is incomplete: the server cut the download off at its limit; download the rest page by page, or use the server&apos;s export of the whole layer</source>
        <translation>内容不完整：服务器在达到上限时截断了下载；请逐页下载其余部分，或使用服务器的整层导出</translation>
    </message>
    <message>
        <source>an edge jumps from one side of the map to the other, and is taken to cross the antimeridian; --seam straight takes it the long way</source>
        <translation>有一条边从地图一侧跳到另一侧，按跨越 180° 经线处理；--seam straight 可让它走长的一边</translation>
    </message>
    <message>
        <source>an edge spans most of the map, and is taken as it stands; if it is meant to cross the antimeridian, use --seam short</source>
        <translation>有一条边横跨大半个地图，按原样处理；如果它应当跨越 180° 经线，请使用 --seam short</translation>
    </message>
    <message>
        <source>no sensor reaches the region, but some would with their two coordinates swapped; if they are, choose the right ones with --columns x=...,y=..., and if the region&apos;s are, swap those in its file</source>
        <translation>没有传感器能到达该区域，但交换两个坐标后有些可以；如果坐标确实反了，请用 --columns x=...,y=... 选择正确的列；如果是区域的坐标反了，请在其文件中交换</translation>
    </message>
    <message>
        <source>most sensors miss the region, and nearly all would reach it with their two coordinates swapped; if they are, choose the right ones with --columns x=...,y=...</source>
        <translation>多数传感器到不了该区域，而交换两个坐标后几乎都能到达；如果坐标确实反了，请用 --columns x=...,y=... 选择正确的列</translation>
    </message>
    <message>
        <source>sensors at 0°N 0°E, which often stands for a missing place: %1</source>
        <translation>位于 0°N 0°E（常表示位置缺失）的传感器：%1</translation>
    </message>
    <message>
        <source>it is a total or a mean of the rows above</source>
        <translation>它是上面各行的合计或平均值</translation>
    </message>
    <message>
        <source>only some of its geometries name their coordinate system, and the others are taken to be in %1</source>
        <translation>只有部分几何注明了坐标系，其余按 %1 处理</translation>
    </message>
    <message>
        <source>layer %1</source>
        <translation>图层 %1</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>on the plane</source>
        <translation>位于平面</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1（假定）</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>x and y = %1</source>
        <translation>x 和 y = %1</translation>
    </message>
    <message>
        <source>x = %1, y = %2</source>
        <translation>x = %1，y = %2</translation>
    </message>
    <message>
        <source>it is not UTF-8 and was read as %1; if names look wrong, set --encoding</source>
        <translation>文件不是 UTF-8，已按 %1 读取；如果名称显示不对，请设置 --encoding</translation>
    </message>
    <message>
        <source>%1: it could not be written (%2); choose another place or free some space</source>
        <translation>%1：无法写入（%2）；请另选位置或腾出空间</translation>
    </message>
    <message>
        <source>it is larger than the limit of 1 GiB, packed or unpacked; cut it down to the area that you need</source>
        <translation>文件压缩或解压后超过 1 GiB 的上限；请裁剪到所需的范围</translation>
    </message>
    <message>
        <source>%1 could have decimals or thousands after its comma; say which with --decimal comma or --decimal point</source>
        <translation>%1 中的逗号可能是小数点，也可能是千位分隔符；请用 --decimal comma 或 --decimal point 说明</translation>
    </message>
    <message>
        <source>the columns %1 and %2 mean the same, and differ; choose one with %3</source>
        <translation>列 %1 和 %2 含义相同但数值不同；请用 %3 选择其一</translation>
    </message>
    <message>
        <source>a curved geometry is cut off or malformed; export it again</source>
        <translation>某个曲线几何体被截断或格式有误；请重新导出</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 vertices; simplify it, or cut it down to the area that you need</source>
        <translation>顶点数超过 %1 的上限；请简化，或裁剪到所需范围</translation>
    </message>
    <message>
        <source>the zones add up to only %1 of the region; the rest of it lies in none</source>
        <translation>各分区之和仅为区域的 %1；其余部分不属于任何分区</translation>
    </message>
    <message>
        <source>the zones add up to %1 of the region, because they overlap or the region was edited; each is measured whole</source>
        <translation>各分区之和为区域的 %1，因为分区相互重叠或区域已被编辑；每个分区都按整体测量</translation>
    </message>
    <message>
        <source>it is read as counts, but its name or its metadata speak of a density; if its values are for each km2, use --density</source>
        <translation>它按计数读取，但名称或元数据表明是密度；若其数值是每 km2 的，请使用 --density</translation>
    </message>
    <message>
        <source>it is read as a density, but its name or its metadata speak of counts; if each value is for its whole pixel or polygon, leave out --density</source>
        <translation>它按密度读取，但名称或元数据表明是计数；若每个数值对应整个像元或多边形，请去掉 --density</translation>
    </message>
    <message>
        <source>none of its demand lies in the region; check that it is for this place, and check --demand-crs</source>
        <translation>其需求全都不在区域内；请确认它对应此地，并检查 --demand-crs</translation>
    </message>
    <message>
        <source>it has no data for about %1 of the region, where the demand is then zero</source>
        <translation>区域约 %1 没有数据，那里的需求按零计</translation>
    </message>
    <message>
        <source>it is on the earth, and the scene is on the plane; name the region&apos;s system with --crs, or use --planar to take all coordinates as plain numbers</source>
        <translation>它位于地球上，而场景位于平面上；请用 --crs 指明区域的坐标系，或用 --planar 把所有坐标当作普通数字</translation>
    </message>
    <message>
        <source>it names no coordinate system, and runs from %1 to %2, which are not degrees; name its system with --demand-crs</source>
        <translation>它未指明坐标系，范围从 %1 到 %2，不是经纬度；请用 --demand-crs 指明其坐标系</translation>
    </message>
    <message>
        <source>it names no coordinate system, and is taken to be in %1; --crs overrules that</source>
        <translation>文件未注明坐标系，按 %1 处理；可用 --crs 另行指定</translation>
    </message>
    <message>
        <source>optimal: it is proven that no choice does better</source>
        <translation>最优：已证明没有更好的选择</translation>
    </message>
    <message>
        <source>not proven optimal; no choice does with fewer than %1</source>
        <translation>未证明最优；任何选择都至少需要 %1 个</translation>
    </message>
    <message>
        <source>not proven optimal; more effort may find a bound</source>
        <translation>未证明最优；加大搜索力度或可得到界</translation>
    </message>
    <message>
        <source>not proven optimal; no choice is better by more than %1</source>
        <translation>未证明最优；任何选择的改进都不超过 %1</translation>
    </message>
    <message>
        <source>%1 of the demand in and around the region lies just outside it, within %2, and is not counted; if that is off a coast, use a finer outline</source>
        <translation>区域及其周边的需求有 %1 紧邻区域之外，相距不到 %2，未被计入；若在海岸附近，请使用更精细的轮廓</translation>
    </message>
    <message>
        <source>it has no data for nearly all of the region, where the demand is then zero</source>
        <translation>区域几乎全部没有数据，那里的需求按零计</translation>
    </message>
    <message>
        <source>its largest value, %1, looks like a fill for no data (found: %2); if it is one, use --demand-nodata=%1, and if it is real, --demand-nodata=none</source>
        <translation>它的最大值 %1 像是表示无数据的填充值（出现次数：%2）；若是，请用 --demand-nodata=%1；若是真实值，请用 --demand-nodata=none</translation>
    </message>
    <message>
        <source>%1 is not a number; write the no-data value where there is none</source>
        <translation>%1 不是数字；没有数值之处请写无数据值</translation>
    </message>
    <message>
        <source>it has %1 values where its header promises %2; if it is cut off, save or download it again</source>
        <translation>它有 %1 个数值，而文件头声明了 %2 个；若文件被截断，请重新保存或下载</translation>
    </message>
    <message>
        <source>%1 does not name a cell of a grid</source>
        <translation>%1 不是格网单元格的编号</translation>
    </message>
    <message>
        <source>its cells are in several coordinate systems; split it, and give each part with --demand</source>
        <translation>它的单元格属于多个坐标系；请将其拆分，并用 --demand 分别给出</translation>
    </message>
    <message>
        <source>if they count the same people, keep one set with --demand-where</source>
        <translation>若它们统计的是同一批人，请用 --demand-where 只保留一组</translation>
    </message>
    <message>
        <source>if they count the same people, keep one set, as with --demand-where %1</source>
        <translation>若它们统计的是同一批人，请只保留一组，如用 --demand-where %1</translation>
    </message>
    <message>
        <source>features with a ring inside another that runs the same way: %1; such a ring is taken as a hole</source>
        <translation>内环与外环方向相同的要素：%1；这样的环按孔洞处理</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 个单元格</translation>
    </message>
    <message>
        <source>%1 cells of %2</source>
        <translation>%1 个边长 %2 的单元格</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 个像元</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 个点</translation>
    </message>
    <message>
        <source>%1 polygons</source>
        <translation>%1 个多边形</translation>
    </message>
</context>
<context>
    <name>Titles</name>
    <message>
        <source>Exact quadtree</source>
        <translation>精确四叉树</translation>
    </message>
    <message>
        <source>Paper’s quadtree</source>
        <translation>论文的四叉树</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>蒙特卡洛</translation>
    </message>
    <message>
        <source>Uniform grid</source>
        <translation>均匀网格</translation>
    </message>
    <message>
        <source>Subdivision</source>
        <translation>自适应细分</translation>
    </message>
    <message>
        <source>Gauss grid</source>
        <translation>高斯网格</translation>
    </message>
    <message>
        <source>Triangulation</source>
        <translation>三角剖分</translation>
    </message>
    <message>
        <source>Boundary integral</source>
        <translation>边界积分</translation>
    </message>
    <message>
        <source>CGAL</source>
        <translation>CGAL</translation>
    </message>
    <message>
        <source>Abs. error</source>
        <translation>绝对误差</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>圆的个数</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>论断</translation>
    </message>
    <message>
        <source>Claimed</source>
        <translation>论文所称</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合值</translation>
    </message>
    <message>
        <source>Friedman</source>
        <translation>Friedman</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Least samples</source>
        <translation>最少样本数</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>量</translation>
    </message>
    <message>
        <source>Rel. error</source>
        <translation>相对误差</translation>
    </message>
    <message>
        <source>ε for sampling</source>
        <translation>采样用的 ε</translation>
    </message>
    <message>
        <source>Samples and leaves</source>
        <translation>样本数与叶单元数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Share won by the paper’s</source>
        <translation>论文方法胜出比例</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>统计量</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>顶点数</translation>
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
        <translation>一切从包住场景的一个正方形开始。前进一步即可对它分类。</translation>
    </message>
    <message>
        <source>Press play under the map to watch the tree grow, or inspect a cell. P is the region, δ = √ε · diam(P), κ sums 1/radius over the crossing circles, and A is the cell’s area.</source>
        <translation>按地图下方的播放键观看树的生长，或查看某个单元。P 为区域，δ = √ε · diam(P)，κ 为穿过单元的各圆的 1/半径 之和，A 为单元面积。</translation>
    </message>
    <message>
        <source>This run has too many cells to step through. Choose a larger ε.</source>
        <translation>本次运行的单元太多，无法逐步查看。请选择更大的 ε。</translation>
    </message>
</context>
<context>
    <name>quadcover::AxisForm</name>
    <message>
        <source>Horizontal axis</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>纵轴</translation>
    </message>
    <message>
        <source>from</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Times are in seconds. An empty limit fits the data.</source>
        <translation>时间以秒计。留空的界限按数据自动确定。</translation>
    </message>
</context>
<context>
    <name>quadcover::Canvas</name>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
</context>
<context>
    <name>quadcover::Caption</name>
    <message>
        <source>%1, ε = %2</source>
        <translation>%1，ε = %2</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1，种子 %2</translation>
    </message>
    <message>
        <source>Median times of warm runs, ε = %1, seeds from %2</source>
        <translation>预热后运行时间的中位数，ε = %1，种子从 %2 起</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1；%2 {1.?}</translation>
    </message>
    <message>
        <source>%1. Data: %2</source>
        <translation>%1。数据：%2</translation>
    </message>
</context>
<context>
    <name>quadcover::CellColours</name>
    <message>
        <source>Uniform</source>
        <translation>整体覆盖</translation>
    </message>
    <message>
        <source>Green’s theorem</source>
        <translation>格林公式</translation>
    </message>
    <message>
        <source>Power cells</source>
        <translation>幂胞腔</translation>
    </message>
    <message>
        <source>Sampled</source>
        <translation>采样</translation>
    </message>
    <message>
        <source>By its centre</source>
        <translation>按中心判定</translation>
    </message>
    <message>
        <source>No samples</source>
        <translation>无样本</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 个样本</translation>
    </message>
    <message>
        <source>Interior cell</source>
        <translation>内部单元</translation>
    </message>
    <message>
        <source>Exterior cell</source>
        <translation>外部单元</translation>
    </message>
    <message>
        <source>Boundary cell</source>
        <translation>边界单元</translation>
    </message>
</context>
<context>
    <name>quadcover::CellMagnifier</name>
    <message>
        <source>The inspected cell, enlarged</source>
        <translation>所查看单元的放大图</translation>
    </message>
</context>
<context>
    <name>quadcover::CellPanel</name>
    <message>
        <source>Pick the inspect tool (I) and click any cell on the map.</source>
        <translation>选择查看工具（I），然后单击地图上的任一单元。</translation>
    </message>
    <message>
        <source>%1 at level %2</source>
        <translation>第 %2 层的%1</translation>
    </message>
    <message>
        <source>It adds</source>
        <translation>计入面积</translation>
    </message>
    <message>
        <source>Its leaves add</source>
        <translation>其叶单元计入</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确值</translation>
    </message>
    <message>
        <source>Region in it</source>
        <translation>其中的区域</translation>
    </message>
    <message>
        <source>Whole square</source>
        <translation>整个正方形</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1, but this cell needs none</source>
        <translation>%1，但此单元无需采样</translation>
    </message>
    <message>
        <source>%1, scaled down to %2</source>
        <translation>%1，缩减为 %2</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>包含于</translation>
    </message>
    <message>
        <source>Crossed by</source>
        <translation>穿过它的圆</translation>
    </message>
    <message>
        <source>Multiplicity m</source>
        <translation>重数 m</translation>
    </message>
    <message>
        <source>Curvature κ</source>
        <translation>曲率 κ</translation>
    </message>
    <message>
        <source>%1 per diameter of the region</source>
        <translation>%1 / 区域直径</translation>
    </message>
</context>
<context>
    <name>quadcover::ColourBar</name>
    <message>
        <source>Covering sensors</source>
        <translation>覆盖的传感器数</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
</context>
<context>
    <name>quadcover::ComparePanel</name>
    <message>
        <source>Time for each method</source>
        <translation>每种方法的时限</translation>
    </message>
    <message>
        <source>%1 s each</source>
        <translation>每种 %1 秒</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>覆盖重数</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run Again</source>
        <translation>重新运行</translation>
    </message>
    <message>
        <source>Waiting for the scene to rest…</source>
        <translation>正在等待场景稳定…</translation>
    </message>
    <message>
        <source>Running: %1…</source>
        <translation>正在运行：%1…</translation>
    </message>
    <message>
        <source>Stopped short: %1</source>
        <translation>未完成：%1</translation>
    </message>
    <message>
        <source>several methods</source>
        <translation>多种方法</translation>
    </message>
    <message>
        <source>Refining beyond ε…</source>
        <translation>正在继续细化，超过 ε…</translation>
    </message>
    <message>
        <source>The table is at ε = %1</source>
        <translation>表中为 ε = %1 的结果</translation>
    </message>
</context>
<context>
    <name>quadcover::DataExporter</name>
    <message>
        <source>Exported, with a warning</source>
        <translation>已导出，但有警告</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>未导出任何内容</translation>
    </message>
</context>
<context>
    <name>quadcover::DemandDialog</name>
    <message>
        <source>Add a demand</source>
        <translation>添加需求</translation>
    </message>
    <message>
        <source>A density for each km²</source>
        <translation>每 km² 的密度</translation>
    </message>
    <message>
        <source>A density for each square unit</source>
        <translation>每平方单位的密度</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>依文件所述</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>坐标系</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Choose the field that holds the demand.</source>
        <translation>请选择存放需求的字段。</translation>
    </message>
    <message>
        <source>None: each point counts 1</source>
        <translation>无：每个点计为 1</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>As the file says, or values such as -9999; 65535</source>
        <translation>依文件所述，或输入 -9999; 65535 等值</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>只保留</translation>
    </message>
    <message>
        <source>All rows, or a filter such as year=2020; sex=total</source>
        <translation>所有行，或输入 year=2020; sex=total 等筛选条件</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>单元格大小</translation>
    </message>
    <message>
        <source>As the file says, or a side such as 100m or 1km,corner</source>
        <translation>依文件所述，或输入 100m、1km,corner 等边长</translation>
    </message>
</context>
<context>
    <name>quadcover::Edits</name>
    <message>
        <source>Move sensor</source>
        <translation>移动传感器</translation>
    </message>
    <message>
        <source>Move sensors</source>
        <translation>移动多个传感器</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>微移</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete sensor</source>
        <translation>删除传感器</translation>
    </message>
    <message>
        <source>Delete sensors</source>
        <translation>删除多个传感器</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>关闭传感器</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>开启传感器</translation>
    </message>
    <message>
        <source>Draw region</source>
        <translation>绘制区域</translation>
    </message>
    <message>
        <source>Cut hole</source>
        <translation>挖孔</translation>
    </message>
    <message>
        <source>Move vertex</source>
        <translation>移动顶点</translation>
    </message>
    <message>
        <source>Insert vertex</source>
        <translation>插入顶点</translation>
    </message>
    <message>
        <source>Delete vertex</source>
        <translation>删除顶点</translation>
    </message>
    <message>
        <source>Delete part</source>
        <translation>删除部分</translation>
    </message>
    <message>
        <source>Delete hole</source>
        <translation>删除孔洞</translation>
    </message>
    <message>
        <source>Set radius</source>
        <translation>设置半径</translation>
    </message>
    <message>
        <source>Filter sensors</source>
        <translation>筛选传感器</translation>
    </message>
    <message>
        <source>Move polygon</source>
        <translation>移动多边形</translation>
    </message>
</context>
<context>
    <name>quadcover::ExperimentDialog</name>
    <message>
        <source>Quick, all of them take under a minute. In full they take several.</source>
        <translation>快速模式下全部实验不到一分钟，完整运行则需几分钟。</translation>
    </message>
    <message>
        <source>The paper’s experiments</source>
        <translation>论文的实验</translation>
    </message>
    <message>
        <source>Table: 50 vertices and 30 circles</source>
        <translation>表格：50 个顶点、30 个圆</translation>
    </message>
    <message>
        <source>From 3 to 50 vertices</source>
        <translation>3 到 50 个顶点</translation>
    </message>
    <message>
        <source>From 1 to 30 circles</source>
        <translation>1 到 30 个圆</translation>
    </message>
    <message>
        <source>The Caribbean</source>
        <translation>加勒比地区</translation>
    </message>
    <message>
        <source>Sensitivity to C and Nmin</source>
        <translation>对 C 和 Nmin 的敏感性</translation>
    </message>
    <message>
        <source>Error and cost against ε</source>
        <translation>误差、开销与 ε 的关系</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>全部实验</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>Charts and tables</source>
        <translation>图表和表格</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Stopped. What was finished is kept.</source>
        <translation>已停止。已完成的部分得以保留。</translation>
    </message>
    <message>
        <source>Folder for the tables and charts</source>
        <translation>保存表格和图表的文件夹</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>停止(&amp;T)</translation>
    </message>
    <message>
        <source>Running. Other work on this computer will show in the times.</source>
        <translation>正在运行。本机上的其他任务会影响计时。</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>已完成。</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>Chart: %1</source>
        <translation>图表：%1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>表格：%1</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>&amp;Quick: fewer trials</source>
        <translation>快速：减少试验次数(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Save All…</source>
        <translation>全部保存(&amp;S)…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Other results</source>
        <translation>其他结果</translation>
    </message>
    <message>
        <source>Chart: %1 against %2, with fewer samples</source>
        <translation>图：%1随%2的变化（较少样本）</translation>
    </message>
    <message>
        <source>Chart: %1 against %2</source>
        <translation>图：%1随%2的变化</translation>
    </message>
</context>
<context>
    <name>quadcover::Explanation</name>
    <message>
        <source>Algorithm 1: partition a cell E</source>
        <translation>算法 1：划分单元 E</translation>
    </message>
    <message>
        <source>classify E: interior, exterior or boundary</source>
        <translation>对 E 分类：内部、外部或边界</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; E is exterior: &lt;b&gt;stop&lt;/b&gt;</source>
        <translation>&lt;b&gt;若&lt;/b&gt; E 为外部单元：&lt;b&gt;停止&lt;/b&gt;</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; a disk holds E, or few cross it: settle E</source>
        <translation>&lt;b&gt;若&lt;/b&gt;有圆盘包含 E，或穿过它的圆很少：求 E 的面积</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; E is interior, or its side ≤ δ: settle E</source>
        <translation>&lt;b&gt;若&lt;/b&gt; E 为内部单元，或边长 ≤ δ：求 E 的面积</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; split E into four</source>
        <translation>&lt;b&gt;否则&lt;/b&gt;将 E 一分为四</translation>
    </message>
    <message>
        <source>partition each quarter</source>
        <translation>划分每个子单元</translation>
    </message>
    <message>
        <source>Algorithm 2: settle a leaf E</source>
        <translation>算法 2：求叶单元 E 的面积</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; E is interior: add all of E</source>
        <translation>&lt;b&gt;若&lt;/b&gt; E 为内部单元：计入整个 E</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; add all of E if its centre is covered</source>
        <translation>&lt;b&gt;否则&lt;/b&gt;当其中心被覆盖时计入整个 E</translation>
    </message>
    <message>
        <source>m ← the number of circles crossing E</source>
        <translation>m ← 穿过 E 的圆的个数</translation>
    </message>
    <message>
        <source>&lt;b&gt;if&lt;/b&gt; a disk holds E: add the region in E</source>
        <translation>&lt;b&gt;若&lt;/b&gt;有圆盘包含 E：计入 E 中的区域</translation>
    </message>
    <message>
        <source>&lt;b&gt;else if&lt;/b&gt; m = 1: add by Green’s theorem</source>
        <translation>&lt;b&gt;否则若&lt;/b&gt; m = 1：用格林公式计入</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; add each disk within its power cell</source>
        <translation>&lt;b&gt;否则&lt;/b&gt;计入各圆盘在其幂胞腔内的部分</translation>
    </message>
    <message>
        <source>&lt;b&gt;else&lt;/b&gt; N ← max(N&lt;sub&gt;min&lt;/sub&gt;, ⌈C·m·κ·A / ε²⌉)</source>
        <translation>&lt;b&gt;否则&lt;/b&gt; N ← max(N&lt;sub&gt;min&lt;/sub&gt;, ⌈C·m·κ·A / ε²⌉)</translation>
    </message>
    <message>
        <source>draw N points; add E’s share of hits</source>
        <translation>抽取 N 个点；按命中比例计入 E</translation>
    </message>
    <message>
        <source>Boundary cell</source>
        <translation>边界单元</translation>
    </message>
    <message>
        <source>Interior cell</source>
        <translation>内部单元</translation>
    </message>
    <message>
        <source>Exterior cell</source>
        <translation>外部单元</translation>
    </message>
    <message>
        <source>This cell is interior: it lies wholly in the region and wholly in a disk.</source>
        <translation>这是内部单元：它完全位于区域内，也完全位于某个圆盘内。</translation>
    </message>
    <message>
        <source>This cell is interior: it lies in the region and in a disk, and no outline or circle crosses it.</source>
        <translation>这是内部单元：它位于区域和某个圆盘内，且没有轮廓或圆穿过。</translation>
    </message>
    <message>
        <source>This cell is exterior: it lies outside the region.</source>
        <translation>这是外部单元：它位于区域之外。</translation>
    </message>
    <message>
        <source>This cell is exterior: no disk reaches it.</source>
        <translation>这是外部单元：没有圆盘触及它。</translation>
    </message>
    <message>
        <source>This cell is exterior: it meets the region and a disk, but never in the same place.</source>
        <translation>这是外部单元：它与区域和圆盘都相交，但两者在其中没有重叠。</translation>
    </message>
    <message>
        <source>This is a boundary cell: a disk holds it, but the region’s outline crosses it.</source>
        <translation>这是边界单元：有圆盘包含它，但区域的轮廓从中穿过。</translation>
    </message>
    <message>
        <source>This is a boundary cell: the region’s outline and a circle cross it.</source>
        <translation>这是边界单元：区域的轮廓和一个圆从中穿过。</translation>
    </message>
    <message>
        <source>This is a boundary cell: the region’s outline and %1 circles cross it.</source>
        <translation>这是边界单元：区域的轮廓和 %1 个圆从中穿过。</translation>
    </message>
    <message>
        <source>This is a boundary cell: a circle crosses it.</source>
        <translation>这是边界单元：有一个圆从中穿过。</translation>
    </message>
    <message>
        <source>This is a boundary cell: %1 circles cross it.</source>
        <translation>这是边界单元：有 %1 个圆从中穿过。</translation>
    </message>
    <message>
        <source>Too much is going on in it to integrate at once, so it is split into four.</source>
        <translation>其中的情形过于复杂，无法一次积分，因此一分为四。</translation>
    </message>
    <message>
        <source>It is still larger than δ, so it is split into four.</source>
        <translation>它仍大于 δ，因此一分为四。</translation>
    </message>
    <message>
        <source>A disk holds all of it, so all of its region counts: %1.</source>
        <translation>有圆盘完全包含它，因此其中的区域全部计入：%1。</translation>
    </message>
    <message>
        <source>Only one circle matters, so Green’s theorem gives its covered area exactly: %1.</source>
        <translation>只有一个圆起作用，因此格林公式给出精确的覆盖面积：%1。</translation>
    </message>
    <message>
        <source>Straight lines share it out among its few disks, and each share is exact: %1.</source>
        <translation>几条直线把它分给为数不多的圆盘，每一份都是精确的：%1。</translation>
    </message>
    <message>
        <source>No disk holds it, so %1 random points estimate its covered area: %2.</source>
        <translation>没有圆盘包含它，因此用 %1 个随机点估计其覆盖面积：%2。</translation>
    </message>
    <message>
        <source>It is small enough, so its centre decides for all of it: %1.</source>
        <translation>它已足够小，因此由中心点决定整个单元：%1。</translation>
    </message>
    <message>
        <source>It adds nothing, and is not looked at again.</source>
        <translation>它不计入任何面积，此后也不再考虑。</translation>
    </message>
    <message>
        <source>Level %1 has %2 interior, %3 exterior and %4 boundary cells.</source>
        <translation>第 %1 层有 %2 个内部单元、%3 个外部单元和 %4 个边界单元。</translation>
    </message>
    <message>
        <source>Only boundary cells are split for the next level.</source>
        <translation>只有边界单元会被细分到下一层。</translation>
    </message>
    <message>
        <source>Random points fall into the dashed box. The estimate is the box’s area times the fraction of them that hit.</source>
        <translation>随机点落入虚线框。估计值等于框的面积乘以命中的比例。</translation>
    </message>
    <message>
        <source>The grid is counted row by row, from the bottom up. Each point that is covered adds its part of a square.</source>
        <translation>网格自下而上逐行计数。每个被覆盖的点加上它在方格中所占的部分。</translation>
    </message>
    <message>
        <source>Each arc and edge around the covered area adds a signed term of Green’s theorem. Only the whole sum is an area.</source>
        <translation>覆盖范围周围的每段弧和每条边都贡献格林公式中带符号的一项。只有全部之和才是面积。</translation>
    </message>
    <message>
        <source>The region is cut into triangles. One that a single circle crosses is exact, and one that several cross is halved.</source>
        <translation>区域被切成三角形。只有一个圆穿过的三角形精确计算，多个圆穿过的则一分为二。</translation>
    </message>
</context>
<context>
    <name>quadcover::FigureDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>导出插图</translation>
    </message>
    <message>
        <source>F&amp;igure</source>
        <translation>插图(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Extent</source>
        <translation>范围(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>图层(&amp;L)</translation>
    </message>
    <message>
        <source>The whole scene</source>
        <translation>整个场景</translation>
    </message>
    <message>
        <source>The current view</source>
        <translation>当前视图</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>复制(&amp;O)</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>插图</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>正在绘制…</translation>
    </message>
    <message>
        <source>In SVG and PDF, all of it is vectors.</source>
        <translation>在 SVG 和 PDF 中全部为矢量。</translation>
    </message>
    <message>
        <source>Too heavy for vectors, so saved as images at %1 dpi: %2.</source>
        <translation>以下内容过于繁重，改存为 %1 dpi 的图像：%2。</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Saved %1 files, from %2 on.</source>
        <translation>已保存 %1 个文件，从 %2 开始。</translation>
    </message>
    <message>
        <source>Copied, as an image and as vectors.</source>
        <translation>已复制，同时包含图像和矢量。</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>&amp;Data from</source>
        <translation>数据来源(&amp;D)</translation>
    </message>
    <message>
        <source>The whole scene, with the view as an inset</source>
        <translation>整个场景，当前视图作为局部放大图</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>Playback in %1 frames</source>
        <translation>回放，共 %1 帧</translation>
    </message>
    <message>
        <source>One of %1 frames. A GIF plays them, a PDF gets a page for each, and PNG and SVG are numbered files.</source>
        <translation>共 %1 帧中的一帧。GIF 会播放各帧，PDF 每帧一页，PNG 和 SVG 为带编号的文件。</translation>
    </message>
    <message>
        <source>Caption with the &amp;method and the data</source>
        <translation>图注写明方法和数据(&amp;M)</translation>
    </message>
</context>
<context>
    <name>quadcover::FileController</name>
    <message>
        <source>Autosave failed: %1</source>
        <translation>自动保存失败：%1</translation>
    </message>
    <message>
        <source>Nothing was opened</source>
        <translation>未打开任何内容</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>更改尚未保存</translation>
    </message>
    <message>
        <source>The project was not saved</source>
        <translation>项目未能保存</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>已保存。</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在打开 %1…</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>正在打开</translation>
    </message>
    <message>
        <source>Unsaved work was found</source>
        <translation>发现未保存的工作</translation>
    </message>
    <message>
        <source>QuadCover was not closed properly, and kept a copy of your work from %1. Open it?</source>
        <translation>QuadCover 上次未正常关闭，但保留了您在 %1 的工作副本。要打开吗？</translation>
    </message>
    <message>
        <source>Open one project, or one region and one list of sensors.</source>
        <translation>请打开一个项目，或一个区域文件加一份传感器列表。</translation>
    </message>
    <message>
        <source>Opened, with warnings</source>
        <translation>已打开，但有警告</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>“%1” has changes that are not saved. Save them first?</source>
        <translation>“%1”有尚未保存的更改。要先保存吗？</translation>
    </message>
    <message>
        <source>coverage</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Save “%1”</source>
        <translation>保存“%1”</translation>
    </message>
    <message>
        <source>Saved your own scene, from before the lesson.</source>
        <translation>已保存您在课程开始前的场景。</translation>
    </message>
    <message>
        <source>Take zones</source>
        <translation>导入分区</translation>
    </message>
    <message>
        <source>the field below</source>
        <translation>下方的输入框</translation>
    </message>
    <message>
        <source>Use as Demand…</source>
        <translation>用作需求…</translation>
    </message>
    <message>
        <source>Use as Candidates…</source>
        <translation>用作候选站址…</translation>
    </message>
    <message>
        <source>Draw or open a region first; a demand is cut to it.</source>
        <translation>请先绘制或打开区域；需求会按区域裁剪。</translation>
    </message>
    <message>
        <source>Add a demand</source>
        <translation>添加需求</translation>
    </message>
    <message>
        <source>Remove the demand</source>
        <translation>移除需求</translation>
    </message>
    <message>
        <source>Draw or open a region first.</source>
        <translation>请先绘制或打开一个区域。</translation>
    </message>
    <message>
        <source>Add candidate sites</source>
        <translation>添加候选站址</translation>
    </message>
    <message>
        <source>Remove the candidate sites</source>
        <translation>移除候选站址</translation>
    </message>
</context>
<context>
    <name>quadcover::GapsPanel</name>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>盲区</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Of the region</source>
        <translation>占区域比例</translation>
    </message>
    <message>
        <source>There are no gaps: all of the region is covered.</source>
        <translation>没有盲区：整个区域均已覆盖。</translation>
    </message>
    <message>
        <source>No region yet</source>
        <translation>尚无区域</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>盲区</translation>
    </message>
    <message>
        <source>Gaps in the coverage: %1. Choose one to go there.</source>
        <translation>覆盖盲区：%1 个。选择一个即可前往。</translation>
    </message>
</context>
<context>
    <name>quadcover::ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>读取结果</translation>
    </message>
    <message>
        <source>Swap the Files</source>
        <translation>互换两个文件</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Keep the current sensors</source>
        <translation>保留当前的传感器</translation>
    </message>
    <message>
        <source>Ready, on the earth.</source>
        <translation>已就绪，位于地球上。</translation>
    </message>
    <message>
        <source>Ready, on the plane.</source>
        <translation>已就绪，位于平面。</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Add to the current sensors</source>
        <translation>添加到当前传感器</translation>
    </message>
    <message>
        <source>Keep the current region</source>
        <translation>保留当前区域</translation>
    </message>
    <message>
        <source>Import candidate sites</source>
        <translation>导入候选站址</translation>
    </message>
</context>
<context>
    <name>quadcover::ImportForm</name>
    <message>
        <source>Projects, regions and sensors</source>
        <translation>项目、区域和传感器</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
</context>
<context>
    <name>quadcover::KeyboardPointer</name>
    <message>
        <source>Arrows move the crosshair, finely with Shift. Space clicks, Shift+Space holds or lets go, and Enter closes an outline.</source>
        <translation>方向键移动十字光标，按住 Shift 可微调。空格键单击，Shift+空格按住或松开，Enter 闭合轮廓。</translation>
    </message>
</context>
<context>
    <name>quadcover::LandChooser</name>
    <message>
        <source>Choose land</source>
        <translation>选择陆地</translation>
    </message>
</context>
<context>
    <name>quadcover::Layer</name>
    <message>
        <source>Level %L1: %2 so far</source>
        <translation>第 %L1 层：目前 %2</translation>
    </message>
    <message>
        <source>Cell %L1: %2 so far</source>
        <translation>第 %L1 个单元：目前 %2</translation>
    </message>
    <message>
        <source>Boundary cells</source>
        <translation>边界单元</translation>
    </message>
    <message>
        <source>Interior cells</source>
        <translation>内部单元</translation>
    </message>
    <message>
        <source>Exterior cells</source>
        <translation>外部单元</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>热力图</translation>
    </message>
    <message>
        <source>1 sensor</source>
        <translation>1 个传感器</translation>
    </message>
    <message>
        <source>%1 sensors</source>
        <translation>%1 个传感器</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 个及以上</translation>
    </message>
    <message>
        <source>Uncovered</source>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>Coordinate grid</source>
        <translation>坐标网格</translation>
    </message>
    <message>
        <source>%1 sensors deep</source>
        <translation>%1 重覆盖</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>命中</translation>
    </message>
    <message>
        <source>Miss</source>
        <translation>未命中</translation>
    </message>
    <message>
        <source>Sensors’ names</source>
        <translation>传感器名称</translation>
    </message>
    <message>
        <source>Covered by the selection alone</source>
        <translation>仅由所选传感器覆盖</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Region outline</source>
        <translation>区域轮廓</translation>
    </message>
    <message>
        <source>Samples (zoom in)</source>
        <translation>样本（放大后可见）</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>估计</translation>
    </message>
    <message>
        <source>One circle</source>
        <translation>单个圆</translation>
    </message>
    <message>
        <source>In a disk</source>
        <translation>在圆盘内</translation>
    </message>
    <message>
        <source>Bare</source>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>Other methods’ view</source>
        <translation>其他方法的视图</translation>
    </message>
    <message>
        <source>Miss (only some points are shown)</source>
        <translation>未命中（仅显示部分点）</translation>
    </message>
    <message>
        <source>Arc of the boundary</source>
        <translation>边界上的弧</translation>
    </message>
    <message>
        <source>Edge of the boundary</source>
        <translation>边界上的线段</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>%1 of a zone covered</source>
        <translation>分区覆盖 %1</translation>
    </message>
    <message>
        <source>World map</source>
        <translation>世界地图</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>盲区</translation>
    </message>
    <message>
        <source>Selection’s own area</source>
        <translation>所选传感器独占的面积</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>目前：%1</translation>
    </message>
    <message>
        <source>Candidate sites</source>
        <translation>候选站址</translation>
    </message>
    <message>
        <source>%1 not covered</source>
        <translation>%1 未覆盖</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>%1 under %2 or more</source>
        <translation>%1 被 %2 个及以上覆盖</translation>
    </message>
    <message>
        <source>%1 (largest dot: %2)</source>
        <translation>%1（最大的点：%2）</translation>
    </message>
    <message>
        <source>%1 or more per km²</source>
        <translation>每 km² %1 及以上</translation>
    </message>
    <message>
        <source>%1 or more per square unit</source>
        <translation>每平方单位 %1 及以上</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>quadcover::LayersPanel</name>
    <message>
        <source>One colour</source>
        <translation>单色</translation>
    </message>
    <message>
        <source>Rule that settled it</source>
        <translation>所用规则</translation>
    </message>
    <message>
        <source>Sample count</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>Count up to</source>
        <translation>最多计到</translation>
    </message>
    <message>
        <source>Opacity of %1</source>
        <translation>%1的不透明度</translation>
    </message>
    <message>
        <source>Hidden while the zones are shown</source>
        <translation>显示分区时隐藏</translation>
    </message>
    <message>
        <source>Customise</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Switch single layers, and set their opacity</source>
        <translation>开关单个图层并设置其不透明度</translation>
    </message>
</context>
<context>
    <name>quadcover::LegendView</name>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
</context>
<context>
    <name>quadcover::LessonPage</name>
    <message>
        <source>Walk around the boundary</source>
        <translation>沿边界走一圈</translation>
    </message>
    <message>
        <source>The boundary alone gives the area, exactly. By Green’s theorem, walk once around it with the covered side on your left:</source>
        <translation>仅凭边界就能精确得到面积。根据格林公式，让覆盖的一侧始终在左手边，沿边界走一圈：</translation>
    </message>
    <message>
        <source>Each edge and arc adds the area that it sweeps from the origin O: plus if anticlockwise, minus if clockwise. What lies outside is swept both ways, and cancels.</source>
        <translation>每条边和每段弧都加上它从原点 O 扫过的面积：逆时针为正，顺时针为负。外面的部分被正反各扫一次，相互抵消。</translation>
    </message>
    <message>
        <source>Drag the slider under the map to go from term to term.</source>
        <translation>拖动地图下方的滑块，逐项查看。</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>本项</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>累计</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>边</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>True area</source>
        <translation>真实面积</translation>
    </message>
    <message>
        <source>No darts at all</source>
        <translation>一支飞镖也不用</translation>
    </message>
    <message>
        <source>The squares of q cancel, so the borders are straight lines, through the points where two circles meet. In its own cell a disk covers whatever any disk does, so Green’s theorem gives each part exactly:</source>
        <translation>q 的平方项相互抵消，所以分界线是直线，且经过两圆的交点。在自己的幂胞腔内，任何圆盘覆盖的地方该圆盘都能覆盖，因此格林公式能精确给出每一部分：</translation>
    </message>
    <message>
        <source>Drag the marked disk, and watch the lines follow. With many disks, the quadtree first finds cells that few of them cross.</source>
        <translation>拖动标出的圆盘，看直线如何随之移动。圆盘很多时，四叉树先找出只有少数圆穿过的单元。</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>第 %1 部分</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>How much is covered?</source>
        <translation>覆盖了多少？</translation>
    </message>
    <message>
        <source>Each sensor covers a disk C. We want the area A of the field P that at least one of them covers: the green, of any shade.</source>
        <translation>每个传感器覆盖一个圆盘 C。我们要求的是场地 P 中至少被一个圆盘覆盖的面积 A，即深浅不一的全部绿色部分。</translation>
    </message>
    <message>
        <source>Why not add up the disks? Here their areas come to a little more than the whole field’s.</source>
        <translation>为什么不把圆盘的面积直接相加？这里它们加起来比整个场地还略大一些。</translation>
    </message>
    <message>
        <source>Guess first: how much of the field do they cover?</source>
        <translation>先猜一猜：它们覆盖了场地的多少？</translation>
    </message>
    <message>
        <source>Your guess</source>
        <translation>你的猜测</translation>
    </message>
    <message>
        <source>The sum is wrong twice. It counts what lies outside the field, and it counts an overlap once for each disk.</source>
        <translation>相加有两处错误：它算进了场地之外的部分，而且重叠处每个圆盘都算了一次。</translation>
    </message>
    <message>
        <source>Drag the marked disk. The sum stays as it is, and the answer does not.</source>
        <translation>拖动标出的圆盘。总和不变，答案却在变。</translation>
    </message>
    <message>
        <source>You guessed %1. It is %2.</source>
        <translation>你猜的是 %1，实际是 %2。</translation>
    </message>
    <message>
        <source>The disks, added up</source>
        <translation>圆盘面积之和</translation>
    </message>
    <message>
        <source>Outside the field</source>
        <translation>场地之外</translation>
    </message>
    <message>
        <source>Counted again</source>
        <translation>重复计算</translation>
    </message>
    <message>
        <source>The whole field</source>
        <translation>整个场地</translation>
    </message>
    <message>
        <source>Throw darts</source>
        <translation>投飞镖</translation>
    </message>
    <message>
        <source>Throw N darts at random into the dashed box B. If a fraction p of them lands on covered field, then about that fraction of the box is covered.</source>
        <translation>向虚线框 B 内随机投 N 支飞镖。如果落在被覆盖场地上的比例为 p，那么框内大约就有这个比例被覆盖。</translation>
    </message>
    <message>
        <source>The estimate wanders, mostly inside a band that narrows as 1/√N. Each further digit costs a hundred times the darts.</source>
        <translation>估计值上下游走，大多落在按 1/√N 收窄的带内。每多一位有效数字，就要多投一百倍的飞镖。</translation>
    </message>
    <message>
        <source>Drag the slider under the map to throw fewer darts, or more.</source>
        <translation>拖动地图下方的滑块，增减飞镖的数量。</translation>
    </message>
    <message>
        <source>Darts</source>
        <translation>飞镖</translation>
    </message>
    <message>
        <source>True</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>N = %1: A ≈ %2</source>
        <translation>N = %1：A ≈ %2</translation>
    </message>
    <message>
        <source>Lay a grid</source>
        <translation>铺一张网格</translation>
    </message>
    <message>
        <source>Darts clump and leave holes. So put one in the middle of each square of side h, and count the n that hit.</source>
        <translation>飞镖会扎堆，也会留下空白。不如在每个边长为 h 的方格中心放一支，数出命中的个数 n。</translation>
    </message>
    <message>
        <source>Only the orange squares can be wrong, because the boundary of the covered area runs through them. The work on all the others is wasted.</source>
        <translation>只有橙色方格可能出错，因为覆盖范围的边界从中穿过。花在其余方格上的工夫都是浪费。</translation>
    </message>
    <message>
        <source>Drag the slider to make the squares smaller. The orange ones become an ever smaller part.</source>
        <translation>拖动滑块缩小方格。橙色方格所占的比例越来越小。</translation>
    </message>
    <message>
        <source>Fineness of the grid</source>
        <translation>网格的精细程度</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>方格</translation>
    </message>
    <message>
        <source>On the boundary</source>
        <translation>位于边界上</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>Only the boundary is hard</source>
        <translation>难的只有边界</translation>
    </message>
    <message>
        <source>A quadtree starts with one square and splits it into four, again and again. But a cell that is all covered, or all bare, is finished, and is not split.</source>
        <translation>四叉树从一个正方形开始，一次又一次地把它一分为四。但完全被覆盖或完全未被覆盖的单元已有定论，不再划分。</translation>
    </message>
    <message>
        <source>Here it has split twice. Click the cells that you expect to be split next.</source>
        <translation>这里已经划分了两次。请点击你认为下一步会被划分的单元。</translation>
    </message>
    <message>
        <source>From level to level the cells to examine only double, while those of a full grid grow fourfold.</source>
        <translation>每深一层，需要检查的单元只增至两倍，而完整网格的单元增至四倍。</translation>
    </message>
    <message>
        <source>Drag the slider under the map to grow the tree.</source>
        <translation>拖动地图下方的滑块，让树生长。</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Examined</source>
        <translation>已检查</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>已划分</translation>
    </message>
    <message>
        <source>Full grid</source>
        <translation>完整网格</translation>
    </message>
    <message>
        <source>Where circles meet</source>
        <translation>圆与圆相遇之处</translation>
    </message>
    <message>
        <source>Green’s theorem settles each small cell that one circle crosses. Where several cross, the paper goes back to darts, but in those cells alone.</source>
        <translation>只有一个圆穿过的小单元都由格林公式解决。在多个圆穿过的地方，论文重新用上飞镖，但只用于这些单元。</translation>
    </message>
    <message>
        <source>Click the cell that you expect to get the most darts.</source>
        <translation>请点击你认为得到飞镖最多的单元。</translation>
    </message>
    <message>
        <source>Drag the small disk. The darts go where it meets the others.</source>
        <translation>拖动小圆盘。它与其他圆在哪里相遇，飞镖就落到哪里。</translation>
    </message>
    <message>
        <source>Your cell gets %1 darts. The most is %2.</source>
        <translation>你选的单元得到 %1 支飞镖，最多的是 %2 支。</translation>
    </message>
    <message>
        <source>The marked cell gets the most.</source>
        <translation>标出的单元得到的最多。</translation>
    </message>
    <message>
        <source>In the marked cell</source>
        <translation>在标出的单元中</translation>
    </message>
    <message>
        <source>Darts in all cells</source>
        <translation>所有单元的飞镖</translation>
    </message>
    <message>
        <source>What ε buys</source>
        <translation>ε 带来什么</translation>
    </message>
    <message>
        <source>One number, the tolerance ε, sets the effort. Boundary cells are split until their side is at most δ.</source>
        <translation>计算量由一个数决定，即容差 ε。边界单元不断划分，直到边长不超过 δ。</translation>
    </message>
    <message>
        <source>Make ε a hundred times smaller. About how many times more boundary cells will there be?</source>
        <translation>把 ε 缩小到百分之一。边界单元大约会变成原来的多少倍？</translation>
    </message>
    <message>
        <source>The cells become ten times smaller, and they line a curve and do not fill an area. The darts grow much faster, and the error falls.</source>
        <translation>单元边长缩小到十分之一，而且它们只沿曲线排列，并不填满一片面积。飞镖增加得快得多，误差随之下降。</translation>
    </message>
    <message>
        <source>Drag the slider to change ε.</source>
        <translation>拖动滑块改变 ε。</translation>
    </message>
    <message>
        <source>Tolerance, from coarse to fine</source>
        <translation>容差，由粗到细</translation>
    </message>
    <message>
        <source>Right: about ten times.</source>
        <translation>答对了：大约十倍。</translation>
    </message>
    <message>
        <source>Only about ten times.</source>
        <translation>只有大约十倍。</translation>
    </message>
    <message>
        <source>Boundary cells</source>
        <translation>边界单元</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>95% 区间</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>The race</source>
        <translation>赛跑</translation>
    </message>
    <message>
        <source>Every method now runs on this scene, with more and more effort. Lower and further left is better. A slope of −1 means that ten times the time buys one more digit.</source>
        <translation>现在每种方法都在这个场景上运行，计算量逐步加大。越靠左下越好。斜率为 −1 表示十倍的时间换来多一位有效数字。</translation>
    </message>
    <message>
        <source>Make the scene your own: add disks (D), draw a field (P), or start afresh. The race starts again after each change.</source>
        <translation>改成你自己的场景：添加圆盘 (D)、绘制场地 (P)，或从头开始。每次改动后都会重新比赛。</translation>
    </message>
    <message>
        <source>Start Afresh</source>
        <translation>从头开始</translation>
    </message>
    <message>
        <source>Overlapping disks can be measured one at a time. Give each point q to the disk for which its power, |q − c|² − r², is least. That is the disk’s power cell V:</source>
        <translation>相互重叠的圆盘可以逐个测量。把每个点 q 分给使它的幂 |q − c|² − r² 最小的那个圆盘，就得到该圆盘的幂胞腔 V：</translation>
    </message>
    <message>
        <source>The %1 orange cells are split, and you found %2. Wrong choices: %3.</source>
        <translation>%1 个橙色单元会被划分，你找到了 %2 个。选错：%3 个。</translation>
    </message>
    <message>
        <source>A cell E gets more darts the more circles cross it (its multiplicity m), and the more tightly they bend (its curvature κ, which adds up 1/r). Lengths are in units of the field’s diameter.</source>
        <translation>穿过单元 E 的圆越多（重数 m）、弯得越急（曲率 κ，即 1/r 之和），它得到的飞镖就越多。长度以场地的直径为单位。</translation>
    </message>
</context>
<context>
    <name>quadcover::LessonPanel</name>
    <message>
        <source>Next</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>退出课程</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Show the Answer</source>
        <translation>显示答案</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Key: %1</source>
        <translation>按键：%1</translation>
    </message>
</context>
<context>
    <name>quadcover::LineLabels</name>
    <message>
        <source>slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>精确</translation>
    </message>
</context>
<context>
    <name>quadcover::MainWindow</name>
    <message>
        <source>Side Panel</source>
        <translation>侧边面板</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>规划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Methods</source>
        <translation>方法(&amp;M)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>The radius of the sensors that a click drops</source>
        <translation>单击放置的传感器的半径</translation>
    </message>
    <message>
        <source>Radius (km)</source>
        <translation>半径 (km)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
</context>
<context>
    <name>quadcover::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>手册（英文）</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>在手册中查找</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>未找到</translation>
    </message>
</context>
<context>
    <name>quadcover::MapBar</name>
    <message>
        <source>Use %1 as the Region</source>
        <translation>以%1为区域</translation>
    </message>
    <message>
        <source>Use the country as the region</source>
        <translation>以该国家为区域</translation>
    </message>
</context>
<context>
    <name>quadcover::MapTips</name>
    <message>
        <source>%1 (switched off)</source>
        <translation>%1（已关闭）</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Covers alone</source>
        <translation>独自覆盖</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Uncovered</source>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>%1, alone %2</source>
        <translation>%1，独自覆盖 %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
</context>
<context>
    <name>quadcover::Menus</name>
    <message>
        <source>Compare methods</source>
        <translation>比较方法</translation>
    </message>
    <message>
        <source>&amp;Compare Methods</source>
        <translation>比较方法(&amp;C)</translation>
    </message>
    <message>
        <source>The Paper’s &amp;Experiments…</source>
        <translation>论文的实验(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Nothing was pasted</source>
        <translation>未粘贴任何内容</translation>
    </message>
    <message>
        <source>Draw a region first; sensors are scattered inside it.</source>
        <translation>请先绘制区域；传感器将散布在其中。</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>创建副本(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Switch &amp;Off or On</source>
        <translation>关闭或开启(&amp;O)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Scatter Sensors…</source>
        <translation>散布传感器(&amp;S)…</translation>
    </message>
    <message>
        <source>Export &amp;Figure…</source>
        <translation>导出插图(&amp;F)…</translation>
    </message>
    <message>
        <source>Export &amp;Data</source>
        <translation>导出数据(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Gaps…</source>
        <translation>盲区(&amp;G)…</translation>
    </message>
    <message>
        <source>Multiplicity &amp;Levels…</source>
        <translation>各覆盖重数(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Quadtree Cells…</source>
        <translation>四叉树单元(&amp;Q)…</translation>
    </message>
    <message>
        <source>&amp;Sensors…</source>
        <translation>传感器(&amp;S)…</translation>
    </message>
    <message>
        <source>Sensors with Their &amp;Areas…</source>
        <translation>传感器及其面积(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Zones…</source>
        <translation>分区(&amp;Z)…</translation>
    </message>
    <message>
        <source>Table of the &amp;Methods…</source>
        <translation>各方法的结果表(&amp;M)…</translation>
    </message>
    <message>
        <source>Export Everything as a &amp;Zip…</source>
        <translation>全部导出为 Zip(&amp;Z)…</translation>
    </message>
    <message>
        <source>coverage</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>&amp;New on the Plane</source>
        <translation>在平面上新建(&amp;N)</translation>
    </message>
    <message>
        <source>New on the &amp;Earth</source>
        <translation>在地球上新建(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a project, or a region and its sensors</source>
        <translation>打开项目，或区域及其传感器</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Caribbean: 71 masts on a real coast</source>
        <translation>加勒比：真实海岸上的 71 座基站</translation>
    </message>
    <message>
        <source>The paper’s scene: 50 vertices, 30 disks</source>
        <translation>论文的场景：50 个顶点、30 个圆盘</translation>
    </message>
    <message>
        <source>An island in a lake</source>
        <translation>湖中之岛</translation>
    </message>
    <message>
        <source>Twelve circles through one point</source>
        <translation>过同一点的十二个圆</translation>
    </message>
    <message>
        <source>A crowd: 100,000 sensors</source>
        <translation>密集场景：100,000 个传感器</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Guided &amp;Lesson</source>
        <translation>引导课程(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About QuadCover</source>
        <translation>关于 QuadCover(&amp;A)</translation>
    </message>
    <message>
        <source>About QuadCover</source>
        <translation>关于 QuadCover</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>规划</translation>
    </message>
    <message>
        <source>&amp;Planning</source>
        <translation>规划(&amp;P)</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>布设</translation>
    </message>
    <message>
        <source>P&amp;lace Sensors</source>
        <translation>布设传感器(&amp;L)</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>盲区</translation>
    </message>
    <message>
        <source>&amp;Gaps</source>
        <translation>盲区(&amp;G)</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>&amp;Zones</source>
        <translation>分区(&amp;Z)</translation>
    </message>
    <message>
        <source>Find &amp;Redundant Sensors</source>
        <translation>查找冗余传感器(&amp;R)</translation>
    </message>
    <message>
        <source>Snap to the &amp;Grid</source>
        <translation>对齐网格(&amp;G)</translation>
    </message>
    <message>
        <source>Point with the &amp;Keyboard</source>
        <translation>用键盘指点(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Fit the Scene</source>
        <translation>适合场景(&amp;F)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Go to the &amp;Map</source>
        <translation>转到地图(&amp;M)</translation>
    </message>
    <message>
        <source>Show or Hide the &amp;Side Panel</source>
        <translation>显示或隐藏侧边面板(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>演示(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>导出表格(&amp;E)…</translation>
    </message>
    <message>
        <source>Within %1 of the Radius</source>
        <translation>偏差不超过半径的 %1</translation>
    </message>
    <message>
        <source>Arcs as &amp;Edges</source>
        <translation>圆弧转为边(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Radius (km)</source>
        <translation>半径 (km)(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Radius</source>
        <translation>半径(&amp;R)</translation>
    </message>
    <message>
        <source>Set Rad&amp;ius…</source>
        <translation>设置半径(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Covered Area…</source>
        <translation>已覆盖的面积(&amp;C)…</translation>
    </message>
    <message>
        <source>Add Se&amp;nsors from a File…</source>
        <translation>从文件添加传感器(&amp;M)…</translation>
    </message>
    <message>
        <source>Add sensors</source>
        <translation>添加传感器</translation>
    </message>
    <message>
        <source>&amp;Take Zones from a File…</source>
        <translation>从文件导入分区(&amp;T)…</translation>
    </message>
    <message>
        <source>Draw or open a region first; zones are cut to it.</source>
        <translation>请先绘制或打开区域；分区会按区域裁剪。</translation>
    </message>
    <message>
        <source>Take zones</source>
        <translation>导入分区</translation>
    </message>
    <message>
        <source>&lt;h3&gt;QuadCover %1&lt;/h3&gt;&lt;p&gt;How much of this region do these sensor disks cover?&lt;/p&gt;&lt;p&gt;After Yi, Wang, Wang, Li and Liu, “An improved boundary-focused adaptive quadtree algorithm for circle-polygon intersection area approximation”.&lt;/p&gt;&lt;p&gt;Coasts, borders and lakes are from Natural Earth, which is in the public domain. Cities are from GeoNames, under CC BY 4.0, and the countries’ names from Unicode CLDR.&lt;/p&gt;&lt;p&gt;QuadCover is free software under the GNU GPL, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;QuadCover %1&lt;/h3&gt;&lt;p&gt;这些传感器圆盘覆盖了这个区域的多少？&lt;/p&gt;&lt;p&gt;依据 Yi、Wang、Wang、Li 和 Liu 的论文“An improved boundary-focused adaptive quadtree algorithm for circle-polygon intersection area approximation”。&lt;/p&gt;&lt;p&gt;海岸线、边界和湖泊来自属于公有领域的 Natural Earth。城市来自 GeoNames（CC BY 4.0），国家名称来自 Unicode CLDR。&lt;/p&gt;&lt;p&gt;QuadCover 是自由软件，采用 GNU GPL 第 3 版或更高版本。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>顶点</translation>
    </message>
    <message>
        <source>Lo&amp;ngitude</source>
        <translation>经度(&amp;N)</translation>
    </message>
    <message>
        <source>La&amp;titude</source>
        <translation>纬度(&amp;T)</translation>
    </message>
    <message>
        <source>Show in the &amp;Table</source>
        <translation>在表格中显示(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Type Coordinates…</source>
        <translation>输入坐标(&amp;T)…</translation>
    </message>
    <message>
        <source>Delete &amp;Vertex</source>
        <translation>删除顶点(&amp;V)</translation>
    </message>
    <message>
        <source>Insert &amp;Vertex</source>
        <translation>插入顶点(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Move Polygon</source>
        <translation>移动多边形(&amp;M)</translation>
    </message>
    <message>
        <source>Delete &amp;Polygon</source>
        <translation>删除多边形(&amp;P)</translation>
    </message>
    <message>
        <source>Delete &amp;Hole</source>
        <translation>删除孔洞(&amp;H)</translation>
    </message>
    <message>
        <source>Use %1 as the Region</source>
        <translation>以%1为区域</translation>
    </message>
    <message>
        <source>Add %1 to the Region</source>
        <translation>将%1加入区域</translation>
    </message>
    <message>
        <source>&amp;Add a Sensor Here</source>
        <translation>在此添加传感器(&amp;A)</translation>
    </message>
    <message>
        <source>Inspect the C&amp;ell Here</source>
        <translation>查看此处的单元(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Copy Coordinates</source>
        <translation>复制坐标(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Coverage</source>
        <translation>覆盖(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quadtree</source>
        <translation>四叉树(&amp;Q)</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>表格(&amp;T)</translation>
    </message>
    <message>
        <source>Find a Pl&amp;ace</source>
        <translation>查找地点(&amp;A)</translation>
    </message>
    <message>
        <source>Places are on the earth. Start with File &gt; New on the Earth.</source>
        <translation>地点位于地球上。请从“文件 &gt; 在地球上新建”开始。</translation>
    </message>
    <message>
        <source>Sensors: %1</source>
        <translation>传感器：%1</translation>
    </message>
    <message>
        <source>Add a &amp;Demand from a File…</source>
        <translation>从文件添加需求(&amp;D)…</translation>
    </message>
    <message>
        <source>Add a demand</source>
        <translation>添加需求</translation>
    </message>
    <message>
        <source>Re&amp;move the Demand</source>
        <translation>移除需求(&amp;M)</translation>
    </message>
    <message>
        <source>People: the towns of Colombia</source>
        <translation>人口：哥伦比亚的城镇</translation>
    </message>
    <message>
        <source>Add &amp;Candidate Sites from a File…</source>
        <translation>从文件添加候选站址(&amp;C)…</translation>
    </message>
    <message>
        <source>Add candidate sites</source>
        <translation>添加候选站址</translation>
    </message>
    <message>
        <source>Re&amp;move the Candidate Sites</source>
        <translation>移除候选站址(&amp;M)</translation>
    </message>
</context>
<context>
    <name>quadcover::Message</name>
    <message>
        <source>By %1 or more</source>
        <translation>被 %1 个及以上覆盖</translation>
    </message>
    <message>
        <source>--bbox is %1; give four numbers W,S,E,N with S below N, as in --bbox=-90,7,-59,24</source>
        <translation>--bbox 为 %1；请给出 西,南,东,北 四个数，且南小于北，如 --bbox=-90,7,-59,24</translation>
    </message>
    <message>
        <source>%1 has %2 where it needs NAME=VALUE</source>
        <translation>%1 需要 名称=值 的形式，却得到 %2</translation>
    </message>
    <message>
        <source>%1 is %2; choose one of %3</source>
        <translation>%1 为 %2；请从 %3 中选择</translation>
    </message>
    <message>
        <source>A built-in scene: %1</source>
        <translation>内置场景：%1</translation>
    </message>
    <message>
        <source>a project is read as it was saved; the flags for input go with a region and its sensors</source>
        <translation>项目按保存时的样子读取；输入选项只用于区域文件及其传感器文件</translation>
    </message>
    <message>
        <source>%1 did not finish within %2 s; raise --budget to let it</source>
        <translation>%1 未能在 %2 秒内完成；请增大 --budget</translation>
    </message>
    <message>
        <source>Areas are in %1. Laying the scene flat took %2 more, once for all methods.</source>
        <translation>面积单位为 %1。将场景展平另用时 %2，所有方法共用一次。</translation>
    </message>
    <message>
        <source>The tables and charts are in %1.</source>
        <translation>表格和图表位于 %1。</translation>
    </message>
    <message>
        <source>%1, or all</source>
        <translation>%1 或 all</translation>
    </message>
    <message>
        <source>%1: with --what all, the name must end in .zip</source>
        <translation>%1：使用 --what all 时，文件名须以 .zip 结尾</translation>
    </message>
    <message>
        <source>%1, or all for a zip</source>
        <translation>%1，或用 all 得到 zip</translation>
    </message>
    <message>
        <source>quadcover: wrong usage (%1); --help lists the flags</source>
        <translation>quadcover：用法有误（%1）；--help 可列出各选项</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 is %2; give a whole number from 0 to %3</source>
        <translation>%1 为 %2；请给出 0 到 %3 的整数</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>新增 %1</translation>
    </message>
    <message>
        <source>to add sensors give both --count and --radius; to move some, give --move</source>
        <translation>要添加传感器，请同时给出 --count 和 --radius；要移动传感器，请给出 --move</translation>
    </message>
    <message>
        <source>the search was stopped; this is the best so far</source>
        <translation>搜索已停止；这是目前的最佳结果</translation>
    </message>
    <message>
        <source>--preset is %1; choose one of %2</source>
        <translation>--preset 为 %1；请从 %2 中选择</translation>
    </message>
    <message>
        <source>--size is %1; write it as 140x100mm or 7x5in</source>
        <translation>--size 为 %1；请写成 140x100mm 或 7x5in 的形式</translation>
    </message>
    <message>
        <source>--chart is %1; choose one of %2</source>
        <translation>--chart 为 %1；请从 %2 中选择</translation>
    </message>
    <message>
        <source>no cells are drawn: %1 has no quadtree, or one of over three million cells</source>
        <translation>未绘制单元：%1 没有四叉树，或其单元超过三百万个</translation>
    </message>
    <message>
        <source>too heavy for vectors, so saved as images at %1 dpi: %2</source>
        <translation>以下内容过于繁重，改存为 %1 dpi 的图像：%2</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>the window takes a project, or a region file and a sensor file; for the subcommands, see --help</source>
        <translation>窗口接受一个项目，或一个区域文件加一个传感器文件；子命令请见 --help</translation>
    </message>
    <message>
        <source>there is no display to open the window on; &quot;quadcover area&quot; needs none</source>
        <translation>没有可打开窗口的显示器；“quadcover area”不需要显示器</translation>
    </message>
    <message>
        <source>the subcommand comes first, and its files and flags after it</source>
        <translation>子命令须写在最前，文件和选项写在其后</translation>
    </message>
    <message>
        <source>the region is empty; sensors need ground to cover</source>
        <translation>区域为空；传感器需要有可覆盖的地面</translation>
    </message>
    <message>
        <source>the method %1 gives the union alone; for k above 1 choose the method exact</source>
        <translation>方法 %1 只给出并集；k 大于 1 时请选择方法 exact</translation>
    </message>
    <message>
        <source>C = 1: means of %1 trials</source>
        <translation>C = 1：%1 次试验的均值</translation>
    </message>
    <message>
        <source>Tolerance ε</source>
        <translation>容差 ε</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>相对误差</translation>
    </message>
    <message>
        <source>Means of %1 trials</source>
        <translation>%1 次试验的均值</translation>
    </message>
    <message>
        <source>Sampling by ε = %1: means of %2 trials</source>
        <translation>按 ε = %1 采样：%2 次试验的均值</translation>
    </message>
    <message>
        <source>Constant C</source>
        <translation>常数 C</translation>
    </message>
    <message>
        <source>%1 is %2; choose a value from %3 to %4</source>
        <translation>%1 为 %2；请选择 %3 到 %4 之间的值</translation>
    </message>
    <message>
        <source>Each method&apos;s answer</source>
        <translation>各方法的结果</translation>
    </message>
    <message>
        <source>Every estimate of every method</source>
        <translation>各方法的全部估计值</translation>
    </message>
    <message>
        <source>Area by multiplicity</source>
        <translation>各覆盖重数的面积</translation>
    </message>
    <message>
        <source>Error against time</source>
        <translation>误差与时间</translation>
    </message>
    <message>
        <source>Error of each method</source>
        <translation>各方法的误差</translation>
    </message>
    <message>
        <source>Time of each method</source>
        <translation>各方法的用时</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Area (km²)</source>
        <translation>面积 (km²)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>there is no experiment &quot;%1&quot;; choose one of %2, or all</source>
        <translation>没有名为“%1”的实验；请从 %2 或 all 中选择</translation>
    </message>
    <message>
        <source>Friedman&apos;s test of the six methods, and Wilcoxon&apos;s of the paper&apos;s against each</source>
        <translation>六种方法的 Friedman 检验，以及论文方法与其余各方法的 Wilcoxon 检验</translation>
    </message>
    <message>
        <source>Vertices of the polygon</source>
        <translation>多边形的顶点数</translation>
    </message>
    <message>
        <source>Circles</source>
        <translation>圆的个数</translation>
    </message>
    <message>
        <source>Mean error of %1 trials</source>
        <translation>%1 次试验的平均误差</translation>
    </message>
    <message>
        <source>Mean time of %1 trials</source>
        <translation>%1 次试验的平均用时</translation>
    </message>
    <message>
        <source>50 vertices and 30 circles: means of %1 trials</source>
        <translation>50 个顶点、30 个圆：%1 次试验的均值</translation>
    </message>
    <message>
        <source>Claimed: slope %1</source>
        <translation>论文所称：斜率 %1</translation>
    </message>
    <message>
        <source>Samples and leaves</source>
        <translation>样本数与叶单元数</translation>
    </message>
    <message>
        <source>Exponents of ε, fitted and as the paper claims them</source>
        <translation>ε 的指数：拟合值与论文所称的值</translation>
    </message>
    <message>
        <source>the circle of sensor %1 passes the region but is over 1e12 times its size, which cannot be resolved; give it a smaller radius and a nearer centre</source>
        <translation>传感器 %1 的圆经过该区域，但大小超过区域的 1e12 倍，无法分辨；请减小其半径并把圆心移近</translation>
    </message>
    <message>
        <source>the region is %1 across, too small for its area to be a number; use a smaller unit</source>
        <translation>区域宽度仅为 %1，面积小到无法表示；请改用更小的单位</translation>
    </message>
    <message>
        <source>the zip archive is cut off or damaged; download it again</source>
        <translation>zip 压缩包被截断或已损坏；请重新下载</translation>
    </message>
    <message>
        <source>the zip archive has more than the limit of %1 entries; unpack it and open the one that you need</source>
        <translation>zip 压缩包的条目超过上限 %1；请解压后打开所需的文件</translation>
    </message>
    <message>
        <source>the zip archive could not be made; is the memory full?</source>
        <translation>无法生成 zip 压缩包；内存是否已满？</translation>
    </message>
    <message>
        <source>this is only Git LFS&apos;s pointer to the file; download the file itself</source>
        <translation>这只是 Git LFS 指向该文件的指针；请下载文件本身</translation>
    </message>
    <message>
        <source>this is a web page; download the data that it links to</source>
        <translation>这是一个网页；请下载它所链接的数据</translation>
    </message>
    <message>
        <source>its content is not in the format that its name promises; export it again</source>
        <translation>文件内容与其名称所示的格式不符；请重新导出</translation>
    </message>
    <message>
        <source>this is only a companion of a shapefile; open the .shp beside it</source>
        <translation>这只是 shapefile 的附属文件；请打开旁边的 .shp</translation>
    </message>
    <message>
        <source>the zip archive holds no shapefile, map or table; unpack it and see what is in it</source>
        <translation>zip 压缩包中没有 shapefile、地图或表格；请解压后查看其内容</translation>
    </message>
    <message>
        <source>this is neither text nor a format that can be read here; save regions as GeoJSON or a shapefile, and sensors as CSV or xlsx</source>
        <translation>这既不是文本，也不是可读取的格式；请将区域存为 GeoJSON 或 shapefile，将传感器存为 CSV 或 xlsx</translation>
    </message>
    <message>
        <source>there is no example &quot;%1&quot;; choose one of %2</source>
        <translation>没有名为“%1”的示例；请从 %2 中选择</translation>
    </message>
    <message>
        <source>%1: the name must end in one of %2</source>
        <translation>%1：文件名须以下列之一结尾：%2</translation>
    </message>
    <message>
        <source>%1: its folder does not exist; make it, or choose another</source>
        <translation>%1：所在文件夹不存在；请创建它，或另选一个</translation>
    </message>
    <message>
        <source>%1: KML holds only places on the earth, and the scene is on the plane; choose .gpkg or .shp</source>
        <translation>%1：KML 只能保存地球上的位置，而场景位于平面上；请选择 .gpkg 或 .shp</translation>
    </message>
    <message>
        <source>the tolerance is %1; give a fraction of the radius from 1e-8 to 0.01</source>
        <translation>容差为 %1；请给出 1e-8 到 0.01 之间的半径比例</translation>
    </message>
    <message>
        <source>zones need a field of the region file; name one with --zones</source>
        <translation>分区需要区域文件中的一个字段；请用 --zones 指定</translation>
    </message>
    <message>
        <source>%1 gave no cells to export; choose aqbf, exact or subdivision, with an epsilon that makes fewer than three million</source>
        <translation>%1 没有可导出的单元；请选择 aqbf、exact 或 subdivision，并使 epsilon 产生的单元少于三百万个</translation>
    </message>
    <message>
        <source>--what is &quot;%1&quot;; choose one of %2, or all</source>
        <translation>--what 为“%1”；请从 %2 或 all 中选择</translation>
    </message>
    <message>
        <source>its folders or geometries are nested too deep; export it again as a flat list</source>
        <translation>文件夹或几何对象嵌套过深；请重新导出为扁平的列表</translation>
    </message>
    <message>
        <source>a vertex lacks a coordinate; give it both, or remove it</source>
        <translation>有顶点缺少一个坐标；请补全或删除它</translation>
    </message>
    <message>
        <source>it is damaged (%1); export or download it again</source>
        <translation>文件已损坏（%1）；请重新导出或下载</translation>
    </message>
    <message>
        <source>the region&apos;s polygons could not be combined (%1); repair them in a GIS</source>
        <translation>无法合并区域的多边形（%1）；请在 GIS 中修复</translation>
    </message>
    <message>
        <source>%1: the folder could not be made (%2); choose another place</source>
        <translation>%1：无法创建文件夹（%2）；请另选位置</translation>
    </message>
    <message>
        <source>the seed must be a whole number in quotation marks</source>
        <translation>种子须为加引号的整数</translation>
    </message>
    <message>
        <source>the project would be larger than the limit of 1 GiB, and could not be opened again; remove some sensors</source>
        <translation>项目将超过 1 GiB 的上限，以后无法再打开；请删除一些传感器</translation>
    </message>
    <message>
        <source>the project is damaged (%1); open an earlier copy</source>
        <translation>项目已损坏（%1）；请打开较早的副本</translation>
    </message>
    <message>
        <source>this is not a whole QuadCover project, as it has no %1; open an earlier copy</source>
        <translation>这不是完整的 QuadCover 项目，其中缺少 %1；请打开较早的副本</translation>
    </message>
    <message>
        <source>it was saved in format %1 by a newer QuadCover, and this one reads up to format %2; update the program</source>
        <translation>它由较新的 QuadCover 以格式 %1 保存，而本程序最高只能读取格式 %2；请更新程序</translation>
    </message>
    <message>
        <source>it does not name the format, its version and the surface</source>
        <translation>其中未注明格式、版本和所在表面</translation>
    </message>
    <message>
        <source>a ring is not closed, or has a vertex out of range</source>
        <translation>有环未闭合，或有顶点超出范围</translation>
    </message>
    <message>
        <source>its header is missing</source>
        <translation>缺少表头</translation>
    </message>
    <message>
        <source>this row is not a sensor</source>
        <translation>此行不是传感器</translation>
    </message>
    <message>
        <source>this row is not a district</source>
        <translation>此行不是分区要素</translation>
    </message>
    <message>
        <source>--bbox is W,S,E,N, and on the plane W must be below E</source>
        <translation>--bbox 的形式为 西,南,东,北，在平面上西须小于东</translation>
    </message>
    <message>
        <source>on the earth --bbox is W,S,E,N in degrees, with latitudes within 90, whatever the file&apos;s own coordinates are</source>
        <translation>在地球上，无论文件使用何种坐标，--bbox 都是以度为单位的 西,南,东,北，纬度须在 ±90 以内</translation>
    </message>
    <message>
        <source>coordinates must be finite numbers no larger than 1e150</source>
        <translation>坐标须为不大于 1e150 的有限数</translation>
    </message>
    <message>
        <source>repaired invalid polygons: %1 in all, the first at %2 (%3); whatever an outline encloses is kept</source>
        <translation>已修复无效的多边形：共 %1 个，第一个位于 %2（%3）；轮廓所围的部分均予保留</translation>
    </message>
    <message>
        <source>none of it lies inside --bbox; it runs from %1 to %2, and the box is given as W,S,E,N</source>
        <translation>没有任何部分位于 --bbox 之内；其范围为 %1 到 %2，而矩形应按 西,南,东,北 给出</translation>
    </message>
    <message>
        <source>its polygons enclose no area; a region needs three vertices that are not on one line</source>
        <translation>其中的多边形没有围出面积；区域需要三个不共线的顶点</translation>
    </message>
    <message>
        <source>no feature has %1 as its %2; the nearest values are %3</source>
        <translation>没有要素的 %2 为 %1；最接近的值有 %3</translation>
    </message>
    <message>
        <source>no feature meets every --where at once; leave one out</source>
        <translation>没有要素同时满足所有 --where；请去掉一个</translation>
    </message>
    <message>
        <source>its lines enclose no polygon, because there is a gap between the loose ends at %1 and %2; close it, or choose a --bbox that the lines run right across</source>
        <translation>其中的线没有围成多边形，因为 %1 和 %2 两处的端点之间有缺口；请将其闭合，或选择一个被这些线完全贯穿的 --bbox</translation>
    </message>
    <message>
        <source>none of its open lines crosses --bbox, so all outside its closed ones is taken as water</source>
        <translation>没有未闭合的线穿过 --bbox，因此闭合线之外的部分均视为水域</translation>
    </message>
    <message>
        <source>it holds no polygons and no lines; a region is made of those, and comes before the sensors</source>
        <translation>其中既无多边形也无线；区域由它们构成，且须写在传感器之前</translation>
    </message>
    <message>
        <source>it holds no polygons that can be made out; a list of vertices has an x and a y on each line</source>
        <translation>其中没有可识别的多边形；顶点列表的每一行应有一个 x 和一个 y</translation>
    </message>
    <message>
        <source>it has a column of radii, so it looks like sensors and not like a polygon; the region comes first and the sensors second</source>
        <translation>其中有半径列，看起来是传感器而不是多边形；区域在前，传感器在后</translation>
    </message>
    <message>
        <source>a polygon needs three vertices or more, and the one that ends here has %1</source>
        <translation>多边形至少需要三个顶点，而在此结束的多边形只有 %1 个</translation>
    </message>
    <message>
        <source>it ends before its last END; is the file cut off?</source>
        <translation>文件在最后一个 END 之前就结束了；是否被截断？</translation>
    </message>
    <message>
        <source>%1 is not a longitude and a latitude, or END</source>
        <translation>%1 既不是经纬度，也不是 END</translation>
    </message>
    <message>
        <source>at character %1, %2</source>
        <translation>第 %1 个字符处，%2</translation>
    </message>
    <message>
        <source>the text ends where %1 should follow; is the file cut off?</source>
        <translation>文本在本应出现 %1 的地方结束；文件是否被截断？</translation>
    </message>
    <message>
        <source>%1 stands where %2 should; the form is POLYGON ((0 0, 4 0, 0 3, 0 0))</source>
        <translation>本应是 %2 的地方出现了 %1；正确形式为 POLYGON ((0 0, 4 0, 0 3, 0 0))</translation>
    </message>
    <message>
        <source>a finite number up to 1e150</source>
        <translation>不大于 1e150 的有限数</translation>
    </message>
    <message>
        <source>a vertex has fewer numbers than the first of its ring; is a comma missing, or one too many?</source>
        <translation>有顶点的数值个数少于所在环的第一个顶点；是否少了或多了逗号？</translation>
    </message>
    <message>
        <source>collections are nested more than %1 deep; save the polygons as one MULTIPOLYGON</source>
        <translation>集合的嵌套超过 %1 层；请把多边形存为一个 MULTIPOLYGON</translation>
    </message>
    <message>
        <source>POLYGON or MULTIPOLYGON</source>
        <translation>POLYGON 或 MULTIPOLYGON</translation>
    </message>
    <message>
        <source>--radius is used for every sensor, and not the column %1</source>
        <translation>所有传感器均使用 --radius，而不是列 %1</translation>
    </message>
    <message>
        <source>the radius is %1; write a number of zero or more, as in 500 or 2.5 km, or give one for all with --radius</source>
        <translation>半径为 %1；请写不小于零的数，如 500 或 2.5 km，或用 --radius 统一指定</translation>
    </message>
    <message>
        <source>it names no coordinate system, and is taken to be in the region&apos;s, %1; --sensors-crs overrules that</source>
        <translation>文件未注明坐标系，按区域的坐标系 %1 处理；可用 --sensors-crs 另行指定</translation>
    </message>
    <message>
        <source>skipped, because %1</source>
        <translation>已跳过，因为%1</translation>
    </message>
    <message>
        <source>it holds no points and no table; the region comes first and the sensors second</source>
        <translation>其中既无点也无表格；区域在前，传感器在后</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 sensors; cut it down to the area that you need</source>
        <translation>传感器数量超过上限 %1；请裁剪到所需的范围</translation>
    </message>
    <message>
        <source>it is not a point</source>
        <translation>它不是点</translation>
    </message>
    <message>
        <source>there is no such file; check its name and its folder</source>
        <translation>没有这个文件；请检查文件名和所在文件夹</translation>
    </message>
    <message>
        <source>this is a folder or a device; name a file</source>
        <translation>这是文件夹或设备；请指定一个文件</translation>
    </message>
    <message>
        <source>the file is empty; save or download it again</source>
        <translation>文件为空；请重新保存或下载</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 columns</source>
        <translation>列数超过上限 %1</translation>
    </message>
    <message>
        <source>a quotation mark opens here and never closes</source>
        <translation>此处的引号没有闭合</translation>
    </message>
    <message>
        <source>the radius %1 is read as thousands, going by the decimals of the coordinates; --decimal overrules that</source>
        <translation>根据坐标的小数写法，半径 %1 按千位分隔读取；可用 --decimal 另行指定</translation>
    </message>
    <message>
        <source>it does not line up with the columns of the lines above</source>
        <translation>该行与上方各行的列没有对齐</translation>
    </message>
    <message>
        <source>the sampled cells ask for %1 samples, above the cap of %2, so each got %3% of its count and the interval is wider; raise --max-samples to draw them all</source>
        <translation>采样单元共需 %1 个样本，超过上限 %2，因此各单元只得到应有数量的 %3%，区间随之变宽；增大 --max-samples 可全部抽取</translation>
    </message>
    <message>
        <source>the paper&apos;s boundary-focused adaptive quadtree</source>
        <translation>论文中聚焦边界的自适应四叉树</translation>
    </message>
    <message>
        <source>Green&apos;s theorem over the whole boundary</source>
        <translation>沿整条边界应用格林公式</translation>
    </message>
    <message>
        <source>this epsilon asks for %1 samples, above the cap of %2, so the interval is wider; raise --max-samples to draw them all</source>
        <translation>此 epsilon 需要 %1 个样本，超过上限 %2，区间随之变宽；增大 --max-samples 可全部抽取</translation>
    </message>
    <message>
        <source>Monte Carlo over the bounding box</source>
        <translation>在外接矩形上做蒙特卡洛采样</translation>
    </message>
    <message>
        <source>adaptive subdivision with no analytic leaves</source>
        <translation>不含解析叶单元的自适应细分</translation>
    </message>
    <message>
        <source>Delaunay triangles, each with one disk in closed form</source>
        <translation>Delaunay 三角形，只含一个圆盘时用解析式</translation>
    </message>
    <message>
        <source>CGAL&apos;s exact Boolean operations, as a cross-check</source>
        <translation>CGAL 的精确布尔运算，用作交叉验证</translation>
    </message>
    <message>
        <source>the quadtree with closed-form leaves</source>
        <translation>叶单元用解析式求解的四叉树</translation>
    </message>
    <message>
        <source>the method %1 goes no finer than epsilon %2, and was run at that</source>
        <translation>方法 %1 最细只到 epsilon %2，已按该值运行</translation>
    </message>
    <message>
        <source>there is no method &quot;%1&quot;; choose one of %2</source>
        <translation>没有名为“%1”的方法；请从 %2 中选择</translation>
    </message>
    <message>
        <source>vertex %1 of ring %2 in part %3 of the region is at %4; %5</source>
        <translation>区域第 %3 部分第 %2 个环的第 %1 个顶点位于 %4；%5</translation>
    </message>
    <message>
        <source>sensor %1 is at %2; %3</source>
        <translation>传感器 %1 位于 %2；%3</translation>
    </message>
    <message>
        <source>sensor %1 has the radius %2; a radius must be a finite number from 0 to 1e150</source>
        <translation>传感器 %1 的半径为 %2；半径须为 0 到 1e150 的有限数</translation>
    </message>
    <message>
        <source>there is no layer &quot;%1&quot;; choose among %2</source>
        <translation>没有名为“%1”的图层；请从 %2 中选择</translation>
    </message>
    <message>
        <source>a page&apos;s sides must be above 0 and at most %1 mm</source>
        <translation>页面的边长须大于 0 且不超过 %1 mm</translation>
    </message>
    <message>
        <source>at %1 dpi the page would be over 16,000 pixels long; lower the dpi</source>
        <translation>在 %1 dpi 下页面长度将超过 16,000 像素；请降低 dpi</translation>
    </message>
    <message>
        <source>the page is too small for its text; enlarge it, or choose a smaller font</source>
        <translation>页面太小，放不下文字；请加大页面或选用更小的字号</translation>
    </message>
    <message>
        <source>k is %1, and a figure shows at most %2 levels</source>
        <translation>k 为 %1，而插图最多显示 %2 级</translation>
    </message>
    <message>
        <source>a uniform grid of cell centres</source>
        <translation>取各单元中心的均匀网格</translation>
    </message>
    <message>
        <source>3 x 3 Gauss points in each cell of a grid</source>
        <translation>网格的每个单元取 3 x 3 个高斯点</translation>
    </message>
    <message>
        <source>--move needs sensors to move; name their file after the region&apos;s</source>
        <translation>--move 需要有可移动的传感器；请在区域文件之后给出传感器文件</translation>
    </message>
    <message>
        <source>--move has %1, which is no sensor; give names, numbers from 1 to %2, or all</source>
        <translation>--move 中的 %1 不是传感器；请给出名称、1 到 %2 的编号或 all</translation>
    </message>
    <message>
        <source>the scene is on the plane, so its coordinates are taken as metres for the radius %1; give it without a unit to use theirs</source>
        <translation>场景位于平面上，因此对于半径 %1，坐标按米处理；不带单位即可沿用坐标的单位</translation>
    </message>
    <message>
        <source>--radius is %1; give a number from 0 to 1e140, as in 500, 2.5km or 10mi</source>
        <translation>--radius 为 %1；请给出 0 到 1e140 之间的数，如 500、2.5km 或 10mi</translation>
    </message>
    <message>
        <source>--columns has %1; it takes x, y, position, radius, diameter and name</source>
        <translation>--columns 中有 %1；可用的是 x、y、position、radius、diameter 和 name</translation>
    </message>
    <message>
        <source>%1: it has more than %2 columns, and QuadCover will not read it back; a project keeps them all</source>
        <translation>%1：超过 %2 列，QuadCover 将无法再读取它；项目文件可以保留全部列</translation>
    </message>
    <message>
        <source>%1: it could not be written in this format (%2); choose another, or close any program that is changing it</source>
        <translation>%1：无法以此格式写入（%2）；请另选格式，或关闭正在修改它的程序</translation>
    </message>
    <message>
        <source>a shapefile cuts headings to 10 bytes and values to 254, and drops spaces at their ends; a GeoPackage keeps them whole</source>
        <translation>shapefile 会把列名截为 10 字节、值截为 254 字节，并去掉两端的空格；GeoPackage 可以完整保留</translation>
    </message>
    <message>
        <source>%1: its layer %2 is kept, and the new one is called %3</source>
        <translation>%1：保留了其中的图层 %2，新图层名为 %3</translation>
    </message>
    <message>
        <source>%1: it would replace the input %2, and not all that this holds would be kept, such as skipped rows, comments, styles or shapes; choose another name</source>
        <translation>%1：这会覆盖输入文件 %2，而其中的内容（如被跳过的行、注释、样式或图形）不能全部保留；请另选文件名</translation>
    </message>
    <message>
        <source>its brackets do not match; is the file cut off?</source>
        <translation>括号不匹配；文件是否被截断？</translation>
    </message>
    <message>
        <source>it was printed with &quot;...&quot; in place of some rows; save the whole array, as with numpy.savetxt</source>
        <translation>打印时有些行被 &quot;...&quot; 代替了；请保存整个数组，例如使用 numpy.savetxt</translation>
    </message>
    <message>
        <source>feature %1: %2</source>
        <translation>要素 %1：%2</translation>
    </message>
    <message>
        <source>rows that are hidden or filtered out in the sheet are used too: %1; delete those that should not count</source>
        <translation>工作表中被隐藏或筛选掉的行也被使用了：%1；请删除不应计入的行</translation>
    </message>
    <message>
        <source>it starts as %1 does, but holds no features that can be read; export it again</source>
        <translation>开头像 %1，但没有可读取的要素；请重新导出</translation>
    </message>
    <message>
        <source>it has true curves; download it again without them</source>
        <translation>它含有真曲线；请重新下载不含曲线的版本</translation>
    </message>
    <message>
        <source>this MapInfo table only points to other files; open the one that holds the data</source>
        <translation>此 MapInfo 表只是指向其他文件；请打开存有数据的那个</translation>
    </message>
    <message>
        <source>a MapInfo table needs its .dat, .map and .id, or its .mid, beside it; copy them all</source>
        <translation>MapInfo 表旁边必须有对应的 .dat、.map 和 .id，或 .mid；请一并复制</translation>
    </message>
    <message>
        <source>its geometry has no coordinates; give it some, or remove it</source>
        <translation>其几何没有坐标；请补上坐标或将其删除</translation>
    </message>
    <message>
        <source>%1 is not a type of geometry in GeoJSON; export it again as points, lines or polygons</source>
        <translation>%1 不是 GeoJSON 的几何类型；请重新导出为点、线或多边形</translation>
    </message>
    <message>
        <source>its rings are nested too deep or too shallow for its type, and are read as they stand; features like it: %1</source>
        <translation>其环的嵌套层数与类型不符，已按实际层数读取；同类要素：%1</translation>
    </message>
    <message>
        <source>it gives its coordinate system as a web link, which is not followed; name the system with %1</source>
        <translation>文件以网页链接给出坐标系，链接不会被访问；请用 %1 指定坐标系</translation>
    </message>
    <message>
        <source>this is not valid JSON, at %1 (%2); mend it there, or export it again</source>
        <translation>在 %1 处不是有效的 JSON（%2）；请在该处修正，或重新导出</translation>
    </message>
    <message>
        <source>it is cut off here; save or download it again</source>
        <translation>文件在此处被截断；请重新保存或下载</translation>
    </message>
    <message>
        <source>this is a server&apos;s error message; download the data again</source>
        <translation>这是服务器的错误信息；请重新下载数据</translation>
    </message>
    <message>
        <source>it holds several documents one after another; save each in a file of its own</source>
        <translation>其中连续包含多个文档；请分别保存为单独的文件</translation>
    </message>
    <message>
        <source>its coordinates on line %1 cannot be told apart; write each point like -3.7,40.4 with decimal points and one comma, and put spaces between points</source>
        <translation>第 %1 行的坐标无法区分；请把每个点写成 -3.7,40.4 的形式（用小数点和一个逗号），点与点之间用空格分隔</translation>
    </message>
    <message>
        <source>links to other files are not followed: %1 in all, the first to %2; open what they point to</source>
        <translation>不会访问指向其他文件的链接：共 %1 个，第一个指向 %2；请打开它们所指的文件</translation>
    </message>
    <message>
        <source>pictures laid over the map were left out: %1</source>
        <translation>已略去叠加在地图上的图片：%1</translation>
    </message>
    <message>
        <source>placemarks that Google Earth hides are used too: %1; delete those that should not count</source>
        <translation>在 Google Earth 中被隐藏的地标也被使用了：%1；请删除不应计入的地标</translation>
    </message>
    <message>
        <source>it has no sheet or layer %1; %2 takes one of: %3</source>
        <translation>其中没有名为 %1 的工作表或图层；%2 可选：%3</translation>
    </message>
    <message>
        <source>several of its sheets or layers could be meant; choose one with %1: %2</source>
        <translation>有多个工作表或图层可能是所需的；请用 %1 选择一个：%2</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>已略去：%1</translation>
    </message>
    <message>
        <source>members of the archive that could not be read: %1</source>
        <translation>压缩包中无法读取的文件：%1</translation>
    </message>
    <message>
        <source>it has a vertex at %1; coordinates must be finite numbers</source>
        <translation>它有一个顶点位于 %1；坐标必须是有限的数</translation>
    </message>
    <message>
        <source>its ways do not close, at %1; download the whole relation with &quot;out geom&quot;</source>
        <translation>其路径在 %1 处没有闭合；请用 &quot;out geom&quot; 下载完整的关系</translation>
    </message>
    <message>
        <source>a way lacks its coordinates; download it with &quot;out geom&quot;, or for sensors with &quot;out center&quot;</source>
        <translation>有一条路径缺少坐标；请用 &quot;out geom&quot; 下载，传感器则用 &quot;out center&quot;</translation>
    </message>
    <message>
        <source>it goes on after its last END; keep one polygon file in each</source>
        <translation>最后一个 END 之后还有内容；每个文件只应包含一份多边形定义</translation>
    </message>
    <message>
        <source>holes that lie outside every outline were left out: %1</source>
        <translation>已略去位于所有轮廓之外的孔洞：%1</translation>
    </message>
    <message>
        <source>its WKB is cut off or damaged; export it again</source>
        <translation>其 WKB 被截断或已损坏；请重新导出</translation>
    </message>
    <message>
        <source>%1 is not a vertex; write an x and a y for each</source>
        <translation>%1 不是顶点；每个顶点都要写出 x 和 y</translation>
    </message>
    <message>
        <source>it uses an arc that the file lacks; export it again</source>
        <translation>它用到了文件中没有的弧段；请重新导出</translation>
    </message>
    <message>
        <source>this is not well-formed XML (%1); mend it there, or export it again</source>
        <translation>这不是格式正确的 XML（%1）；请在该处修正，或重新导出</translation>
    </message>
    <message>
        <source>it declares entities of its own; export it again without them</source>
        <translation>文件声明了自定义实体；请去掉它们后重新导出</translation>
    </message>
    <message>
        <source>it is not a polygon, or not all of it, and that was left out; features like it: %1</source>
        <translation>它不是（或不全是）多边形，非多边形部分已略去；同类要素：%1</translation>
    </message>
    <message>
        <source>assumed, since the sensors are on the earth</source>
        <translation>假定，因为传感器位于地球上</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>依据文件</translation>
    </message>
    <message>
        <source>as chosen</source>
        <translation>依据您的选择</translation>
    </message>
    <message>
        <source>it names no coordinate system, and is taken to be in %1; --crs overrules that</source>
        <translation>文件未注明坐标系，按 %1 处理；可用 --crs 另行指定</translation>
    </message>
    <message>
        <source>its lines are open, and the land is taken to lie on their left; if that is the water, use --land right</source>
        <translation>其中的线未闭合，按陆地在线的左侧处理；如果那一侧是水域，请使用 --land right</translation>
    </message>
    <message>
        <source>its lines are open, and the land is taken to lie on their right; if that is the water, use --land left</source>
        <translation>其中的线未闭合，按陆地在线的右侧处理；如果那一侧是水域，请使用 --land left</translation>
    </message>
    <message>
        <source>gaps between the ends of its lines were bridged: %1 in all, the widest %2 across, from %3 to %4</source>
        <translation>已连接线端之间的缺口：共 %1 处，最宽的为 %2，从 %3 到 %4</translation>
    </message>
    <message>
        <source>lines that retrace part of another and end in a gap were left out: %1 in all, the first at %2</source>
        <translation>已略去与其他线部分重合且末端悬空的线：共 %1 条，第一条在 %2</translation>
    </message>
    <message>
        <source>its geometries name different coordinate systems, and some name none; give each its SRID, or set --crs for all</source>
        <translation>各几何注明的坐标系不同，且有些未注明；请为每个几何写上 SRID，或用 --crs 统一指定</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>the shapes are taken from the column %1, and not from %2</source>
        <translation>图形取自列 %1，而不是 %2</translation>
    </message>
    <message>
        <source>by the cells</source>
        <translation>依据单元格内容</translation>
    </message>
    <message>
        <source>shapes = %1</source>
        <translation>图形 = %1</translation>
    </message>
    <message>
        <source>its coordinates can be read in two ways; keep one pair of columns, and write west and east as W and E</source>
        <translation>其坐标有两种读法；请只保留一对坐标列，并把西和东写成 W 和 E</translation>
    </message>
    <message>
        <source>%1, rings by %2</source>
        <translation>%1，按 %2 分环</translation>
    </message>
    <message>
        <source>its vertex %1 has no place on the earth in %2; name the right coordinate system with --crs, or use --planar</source>
        <translation>其顶点 %1 在 %2 中不对应地球上的位置；请用 --crs 指定正确的坐标系，或使用 --planar</translation>
    </message>
    <message>
        <source>its coordinates run from %1 to %2, with latitudes beyond 90; if longitude and latitude are swapped, swap them back, and if they are plain numbers, use --planar</source>
        <translation>其坐标从 %1 到 %2，纬度超过了 90；如果经纬度写反了，请换回来；如果只是普通数值，请使用 --planar</translation>
    </message>
    <message>
        <source>its coordinates run from %1 to %2, which are not longitudes and latitudes; set --crs to their coordinate system, such as EPSG:32632, or use --planar</source>
        <translation>其坐标从 %1 到 %2，不是经纬度；请把 --crs 设为其坐标系（如 EPSG:32632），或使用 --planar</translation>
    </message>
    <message>
        <source>its rows look like separate places, each with its own %1, and joined in order they cross each other; a region is a polygon&apos;s outline</source>
        <translation>各行像是彼此独立的地点（各有自己的 %1），按顺序连接会自相交；区域应是多边形的轮廓</translation>
    </message>
    <message>
        <source>its rows have each their own %1, as separate places would, and are joined in order as the points of an outline</source>
        <translation>各行都有自己的 %1，像是彼此独立的地点；现按顺序连接为轮廓上的点</translation>
    </message>
    <message>
        <source>a polygon lies inside one with another id, and is not taken as a hole; if it is one, head the column of ids &quot;ring&quot;</source>
        <translation>有一个多边形位于另一个编号不同的多边形之内，未按孔洞处理；如果它是孔洞，请把编号列命名为 &quot;ring&quot;</translation>
    </message>
    <message>
        <source>its vertices make one ring, although the column %1 changes among them; if it tells polygons apart, head it &quot;polygon&quot;</source>
        <translation>其顶点构成了一个环，但列 %1 的值在其间有变化；如果该列用于区分多边形，请将其命名为 &quot;polygon&quot;</translation>
    </message>
    <message>
        <source>%1: its other layers, sheets or members were not used (%2): %3</source>
        <translation>%1：其他图层、工作表或文件未被使用（%2）：%3</translation>
    </message>
    <message>
        <source>the coordinates look like degrees, but nothing says so, and as plain numbers a radius of %1 swallows a region %2 across; set --crs to EPSG:4326 if they are degrees, or else use --planar</source>
        <translation>坐标像是经纬度但没有注明，按普通数值计算时，半径 %1 会完全盖住宽度仅为 %2 的区域；如果是经纬度，请把 --crs 设为 EPSG:4326，否则请使用 --planar</translation>
    </message>
    <message>
        <source>a radius of %1 swallows the region, which is %2 across; if the coordinates are degrees, set --crs to EPSG:4326</source>
        <translation>半径 %1 完全盖住了宽度为 %2 的区域；如果坐标是经纬度，请把 --crs 设为 EPSG:4326</translation>
    </message>
    <message>
        <source>a typical radius is %1 km, and the region is only %2 km across; check --radius-unit</source>
        <translation>典型半径为 %1 km，而区域宽度只有 %2 km；请检查 --radius-unit</translation>
    </message>
    <message>
        <source>the radii are assumed to be in metres, which makes a typical one %1 m in a region %2 km across; if they are not, set --radius-unit</source>
        <translation>假定半径以米为单位，这样典型半径只有 %1 m，而区域宽 %2 km；如果不是米，请设置 --radius-unit</translation>
    </message>
    <message>
        <source>every radius is zero, so nothing is covered; give one for all with --radius</source>
        <translation>所有半径都为零，因此没有任何覆盖；请用 --radius 统一指定半径</translation>
    </message>
    <message>
        <source>it stands above the header, which is on line %1</source>
        <translation>它位于表头（第 %1 行）之前</translation>
    </message>
    <message>
        <source>a second table with another header starts here; save each in a file of its own, or put them under one header</source>
        <translation>从这里开始是表头不同的第二张表；请分别保存为单独的文件，或合并到同一表头之下</translation>
    </message>
    <message>
        <source>this row is commented out and is not used; rows like it: %1</source>
        <translation>此行已被注释掉，未被使用；同类的行：%1</translation>
    </message>
    <message>
        <source>this row is used as a sensor; if it is a total, delete it</source>
        <translation>此行被当作传感器；如果它是合计行，请删除</translation>
    </message>
    <message>
        <source>the last row is shorter than all the others; is the file cut off?</source>
        <translation>最后一行比其他各行都短；文件是否被截断？</translation>
    </message>
    <message>
        <source>features of which only the points are used, and not the lines or polygons: %1</source>
        <translation>只使用了其中的点、未使用线或多边形的要素：%1</translation>
    </message>
    <message>
        <source>%1 rows were skipped in all, and %2 used</source>
        <translation>共跳过 %1 行，使用了 %2 行</translation>
    </message>
    <message>
        <source>it has no rows, and so gives no sensors</source>
        <translation>其中没有数据行，因此没有传感器</translation>
    </message>
    <message>
        <source>--radius-unit is %1; choose m, km, ft, yd, mi or nmi</source>
        <translation>--radius-unit 为 %1；请选择 m、km、ft、yd、mi 或 nmi</translation>
    </message>
    <message>
        <source>assumed, since the region is on the earth</source>
        <translation>假定，因为区域位于地球上</translation>
    </message>
    <message>
        <source>its column %1 differs from row to row, but all rows are taken to be in one coordinate system; if it names theirs, split the file</source>
        <translation>列 %1 的值逐行不同，但所有行都按同一坐标系处理；如果该列表示各行的坐标系，请拆分文件</translation>
    </message>
    <message>
        <source>its coordinates are in %1, but the region is on the earth; name their system with --sensors-crs, or use --planar</source>
        <translation>其坐标以 %1 为单位，而区域位于地球上；请用 --sensors-crs 指定坐标系，或使用 --planar</translation>
    </message>
    <message>
        <source>the letter O in its longitudes may be west (oeste, ouest) or east (Ost); write W or E</source>
        <translation>经度中的字母 O 可能表示西（oeste、ouest），也可能表示东（Ost）；请写成 W 或 E</translation>
    </message>
    <message>
        <source>the region is on the earth, so the columns %1 and %2 are taken as longitude and latitude; see --columns x=...,y=..., --sensors-crs and --planar</source>
        <translation>区域位于地球上，因此列 %1 和 %2 按经度和纬度处理；参见 --columns x=...,y=...、--sensors-crs 和 --planar</translation>
    </message>
    <message>
        <source>in the order that puts them near the region</source>
        <translation>按使其靠近区域的顺序</translation>
    </message>
    <message>
        <source>its column %1 is taken to give the latitude first; if not, head it &quot;lon lat&quot;</source>
        <translation>列 %1 按纬度在前处理；如果不是，请将其命名为 &quot;lon lat&quot;</translation>
    </message>
    <message>
        <source>its column %1 is taken to give the longitude first; if not, head it &quot;lat lon&quot;</source>
        <translation>列 %1 按经度在前处理；如果不是，请将其命名为 &quot;lat lon&quot;</translation>
    </message>
    <message>
        <source>it has no column that is surely the radius, and %1 may be something else; if it is the radius, choose it with --columns radius=..., or else give one for all sensors with --radius</source>
        <translation>没有哪一列能确定是半径，%1 可能是别的量；如果它就是半径，请用 --columns radius=... 选择它，否则请用 --radius 为所有传感器指定半径</translation>
    </message>
    <message>
        <source>it has no column for the radius; give one for all sensors with --radius, or choose the column with --columns radius=...</source>
        <translation>其中没有半径列；请用 --radius 为所有传感器指定半径，或用 --columns radius=... 选择该列</translation>
    </message>
    <message>
        <source>the radius is taken from %1 and not from %2; --columns radius=... overrules that</source>
        <translation>半径取自 %1 而不是 %2；可用 --columns radius=... 另行指定</translation>
    </message>
    <message>
        <source>the column %1 is taken as the radius of coverage; if it is something else, use --columns radius=... or --radius</source>
        <translation>列 %1 被当作覆盖半径；如果它是别的量，请使用 --columns radius=... 或 --radius</translation>
    </message>
    <message>
        <source>the column %1 is taken as the radius, as chosen; to halve it, use --columns diameter=...</source>
        <translation>列 %1 按您的选择被当作半径；如需取其一半，请使用 --columns diameter=...</translation>
    </message>
    <message>
        <source>its heading %1 may have been cut short, and is taken to mean metres; if it means miles, set --radius-unit</source>
        <translation>列名 %1 可能被截短了，现按米处理；如果表示英里，请设置 --radius-unit</translation>
    </message>
    <message>
        <source>azimuths and sectors are not applied (%1): each sensor covers its whole disk</source>
        <translation>方位角和扇区不会生效（%1）：每个传感器都覆盖整个圆盘</translation>
    </message>
    <message>
        <source>%1 is not a pair of coordinates; write it like 45.11, 7.2</source>
        <translation>%1 不是一对坐标；请写成 45.11, 7.2 的形式</translation>
    </message>
    <message>
        <source>%1 and %2 are not two finite coordinates; write each like 12.5 or 45°6&apos;36&quot;N</source>
        <translation>%1 和 %2 不是两个有限的坐标；请写成 12.5 或 45°6&apos;36&quot;N 的形式</translation>
    </message>
    <message>
        <source>%1 has no place on the earth in %2; check --sensors-crs</source>
        <translation>在 %2 中，%1 不对应地球上的任何位置；请检查 --sensors-crs</translation>
    </message>
    <message>
        <source>the latitude %1 is beyond 90; if longitude and latitude are swapped, choose the right ones with --columns x=...,y=...</source>
        <translation>纬度 %1 超过了 90；如果经纬度写反了，请用 --columns x=...,y=... 选择正确的列</translation>
    </message>
    <message>
        <source>%1 is not a longitude and a latitude; set --sensors-crs to its coordinate system, such as EPSG:32632, or use --planar</source>
        <translation>%1 不是经纬度；请把 --sensors-crs 设为其坐标系（如 EPSG:32632），或使用 --planar</translation>
    </message>
    <message>
        <source>the radius %1 is read with decimals; if they are thousands, use --decimal comma</source>
        <translation>半径 %1 按小数读取；如果是千位分隔，请使用 --decimal comma</translation>
    </message>
    <message>
        <source>the unit of its radius is %1; write m, km, ft, yd, mi or nmi, or set --radius-unit for all</source>
        <translation>其半径的单位是 %1；请写 m、km、ft、yd、mi 或 nmi，或用 --radius-unit 统一指定</translation>
    </message>
    <message>
        <source>assumed, since nothing names one</source>
        <translation>假定，因为没有注明单位</translation>
    </message>
    <message>
        <source>from its cells</source>
        <translation>依据其单元格</translation>
    </message>
    <message>
        <source>radii without a unit, among others with one, are assumed to be in metres: %1; if they are not, set --radius-unit</source>
        <translation>其他半径带有单位，而不带单位的半径假定以米计：%1；如果不是米，请设置 --radius-unit</translation>
    </message>
    <message>
        <source>the scene is on the plane, so its coordinates are taken as metres for the radii in %1; if they are in %1 too, set --radius-unit to m</source>
        <translation>场景位于平面，因此对以 %1 计的半径，坐标按米处理；如果坐标也以 %1 计，请把 --radius-unit 设为 m</translation>
    </message>
    <message>
        <source>%1 is not a coordinate system of the earth that PROJ knows; set --crs or --sensors-crs to one like EPSG:32632, or use --planar</source>
        <translation>%1 不是 PROJ 已知的地球坐标系；请把 --crs 或 --sensors-crs 设为 EPSG:32632 之类的坐标系，或使用 --planar</translation>
    </message>
    <message>
        <source>its coordinates run from %1 to %2 and look like degrees, but are labelled as %3; if they are degrees, set %4 to EPSG:4326</source>
        <translation>其坐标从 %1 到 %2，像是经纬度，却标为 %3；如果是经纬度，请把 %4 设为 EPSG:4326</translation>
    </message>
    <message>
        <source>no datum shift from %1 to WGS 84 is known, so places may be off by hundreds of metres; if you know the system&apos;s EPSG code, set %2 to it</source>
        <translation>没有已知的从 %1 到 WGS 84 的基准转换，位置可能偏差数百米；如果知道该坐标系的 EPSG 代码，请把 %2 设为该代码</translation>
    </message>
    <message>
        <source>it comes to lie at %1, far from the area that %2 is made for; check for swapped axes, and check %3</source>
        <translation>其位置落在 %1，远离 %2 的适用范围；请检查坐标轴是否写反，并检查 %3</translation>
    </message>
    <message>
        <source>1 polygon</source>
        <translation>1 个多边形</translation>
    </message>
    <message>
        <source>%1 polygons</source>
        <translation>%1 个多边形</translation>
    </message>
    <message>
        <source>1 line of coast</source>
        <translation>1 条海岸线</translation>
    </message>
    <message>
        <source>%1 lines of coast</source>
        <translation>%1 条海岸线</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1，含 %2</translation>
    </message>
    <message>
        <source>1 hole</source>
        <translation>1 个孔洞</translation>
    </message>
    <message>
        <source>%1 holes</source>
        <translation>%1 个孔洞</translation>
    </message>
    <message>
        <source>%1 in %2 of its %3 features</source>
        <translation>%1，来自 %3 个要素中的 %2 个</translation>
    </message>
    <message>
        <source>radius = half of %1</source>
        <translation>半径 = %1 的一半</translation>
    </message>
    <message>
        <source>radius = %1</source>
        <translation>半径 = %1</translation>
    </message>
    <message>
        <source>radius = %1 for all</source>
        <translation>半径统一 = %1</translation>
    </message>
    <message>
        <source>in %1, assumed</source>
        <translation>单位为 %1（假定）</translation>
    </message>
    <message>
        <source>in %1 %2</source>
        <translation>单位为 %1（%2）</translation>
    </message>
    <message>
        <source>1 sensor</source>
        <translation>1 个传感器</translation>
    </message>
    <message>
        <source>%1 sensors</source>
        <translation>%1 个传感器</translation>
    </message>
    <message>
        <source>switched off: %1</source>
        <translation>已关闭：%1</translation>
    </message>
    <message>
        <source>rows skipped: %1</source>
        <translation>跳过的行：%1</translation>
    </message>
    <message>
        <source>lines of titles or comments: %1</source>
        <translation>标题或注释行：%1</translation>
    </message>
    <message>
        <source>the zip archive is packed in a way that is not read here (%1); unpack it yourself and open what it holds</source>
        <translation>此 zip 压缩包使用了不支持的压缩方式（%1）；请自行解压后打开其中的文件</translation>
    </message>
    <message>
        <source>it lies too deep among zip archives; unpack them</source>
        <translation>它在 zip 压缩包中嵌套得太深；请先解压</translation>
    </message>
    <message>
        <source>another program is writing to it; wait until that is done</source>
        <translation>另一个程序正在写入该文件；请等待其完成</translation>
    </message>
    <message>
        <source>its format, %1, is not read here; save regions as GeoJSON, a GeoPackage or a shapefile, and sensors as CSV or xlsx</source>
        <translation>不支持读取其格式（%1）；请把区域保存为 GeoJSON、GeoPackage 或 shapefile，把传感器保存为 CSV 或 xlsx</translation>
    </message>
    <message>
        <source>it is packed as %1, which is not read here; unpack it and open what it holds</source>
        <translation>它以 %1 格式打包，不支持读取；请解压后打开其中的文件</translation>
    </message>
    <message>
        <source>this is an old Office file, such as Excel&apos;s xls, or one with a password; save it as xlsx or CSV</source>
        <translation>这是旧版 Office 文件（如 Excel 的 xls）或带密码的文件；请另存为 xlsx 或 CSV</translation>
    </message>
    <message>
        <source>%1: this is a pipe or a device; name an ordinary file</source>
        <translation>%1：这是管道或设备；请指定普通文件</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 columns or fields; keep only those that you need</source>
        <translation>超过了 %1 列或字段的上限；请只保留需要的部分</translation>
    </message>
    <message>
        <source>its rows have one cell more than its header, and the first is taken as the row&apos;s name</source>
        <translation>各行比表头多一个单元格，第一个被当作行名</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>lines %1 to %2</source>
        <translation>第 %1 至 %2 行</translation>
    </message>
    <message>
        <source>none: no line names the columns</source>
        <translation>无：没有哪一行给出列名</translation>
    </message>
    <message>
        <source>its first row is taken to number the columns</source>
        <translation>其第一行被当作列的编号</translation>
    </message>
    <message>
        <source>none, but its rows are OpenCelliD&apos;s</source>
        <translation>无，但各行符合 OpenCelliD 的格式</translation>
    </message>
    <message>
        <source>from the geometry</source>
        <translation>取自几何</translation>
    </message>
    <message>
        <source>by the headings</source>
        <translation>依据列名</translation>
    </message>
    <message>
        <source>assumed from the order of the columns</source>
        <translation>按列的顺序假定</translation>
    </message>
    <message>
        <source>the columns of the coordinates were not found in %1; choose them with --columns x=...,y=...</source>
        <translation>在 %1 中没有找到坐标列；请用 --columns x=...,y=... 选择</translation>
    </message>
    <message>
        <source>it has no column %1; --columns takes a heading or a number: %2</source>
        <translation>其中没有列 %1；--columns 接受列名或列号：%2</translation>
    </message>
    <message>
        <source>by its heading</source>
        <translation>依据其列名</translation>
    </message>
    <message>
        <source>from its heading</source>
        <translation>取自其列名</translation>
    </message>
    <message>
        <source>the unit of its radii is in doubt between %1 and %2; choose it with --radius-unit</source>
        <translation>无法确定半径的单位是 %1 还是 %2；请用 --radius-unit 选择</translation>
    </message>
    <message>
        <source>from the note %1</source>
        <translation>取自注释 %1</translation>
    </message>
    <message>
        <source>its radii are in %1, which is no known length; set --radius-unit, or use --planar to take all numbers as they are</source>
        <translation>其半径以 %1 为单位，这不是已知的长度单位；请设置 --radius-unit，或使用 --planar 按原样处理所有数值</translation>
    </message>
    <message>
        <source>from the column %1</source>
        <translation>取自列 %1</translation>
    </message>
    <message>
        <source>its coordinates are quantised; download it again without quantizationParameters</source>
        <translation>其坐标已被量化；请去掉 quantizationParameters 后重新下载</translation>
    </message>
    <message>
        <source>it is cut off or its parts do not match: of %1 features, only %2 can be read; copy or export it again</source>
        <translation>文件被截断或各部分不匹配：%1 个要素中只能读取 %2 个；请重新复制或导出</translation>
    </message>
    <message>
        <source>its two coordinates are taken in the other order, which puts it near the sensors; a header such as &quot;lon, lat&quot; settles that</source>
        <translation>其两个坐标按相反顺序读取，这样才靠近传感器；加上 &quot;lon, lat&quot; 这样的表头即可确定</translation>
    </message>
    <message>
        <source>its vertices are taken as several rings, parted by names, empty lines or comments; if they are one outline, repeat the first vertex at the end</source>
        <translation>其顶点被视为多个环，以名称、空行或注释分隔；若为同一条轮廓，请在末尾重复第一个顶点</translation>
    </message>
    <message>
        <source>the scene is on the plane, so the unit %1 is taken to be that of the coordinates too; if they are in metres, set --radius-unit</source>
        <translation>场景位于平面上，因此单位 %1 也被视为坐标的单位；若坐标以米为单位，请设置 --radius-unit</translation>
    </message>
    <message>
        <source>the note %1 speaks of diameters; choose the column with --columns radius=... or --columns diameter=...</source>
        <translation>注释 %1 提到的是直径；请用 --columns radius=... 或 --columns diameter=... 选择列</translation>
    </message>
    <message>
        <source>the radii are taken to be in %1, going by the note %2; --radius-unit overrules that</source>
        <translation>根据注释 %2，半径的单位取为 %1；可用 --radius-unit 改写</translation>
    </message>
    <message>
        <source>a boundary does not close at %1; if rings of the region cross or overlap there, repair them, and otherwise move a sensor there slightly</source>
        <translation>边界在 %1 处未闭合；如果区域的环在该处相交或重叠，请修复它们，否则请稍微移动该处的一个传感器</translation>
    </message>
    <message>
        <source>the radius in km</source>
        <translation>半径（km）</translation>
    </message>
    <message>
        <source>a movable sensor&apos;s position</source>
        <translation>可移动传感器的序号</translation>
    </message>
    <message>
        <source>the radius in km of sensor %1, which is to move,</source>
        <translation>待移动的传感器 %1 的半径（km）</translation>
    </message>
    <message>
        <source>the radius of sensor %1, which is to move,</source>
        <translation>待移动的传感器 %1 的半径</translation>
    </message>
    <message>
        <source>the number of sensors to move</source>
        <translation>要移动的传感器数量</translation>
    </message>
    <message>
        <source>Each sensor&apos;s area in the region, and the area lost if it fails</source>
        <translation>每个传感器在区域内的面积，以及它失效时损失的面积</translation>
    </message>
    <message>
        <source>Sensors that can all be switched off with no loss</source>
        <translation>可同时关闭而无损失的传感器</translation>
    </message>
    <message>
        <source>Gaps, each with a place inside it</source>
        <translation>盲区及各自内部的一个位置</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>the polygons enclose %1 where the exact area is %2, because the shapes are too fine for coordinates of 14 digits; move the scene nearer the origin</source>
        <translation>多边形围成的面积为 %1，而精确面积为 %2，因为形状过于细小，14 位坐标无法表示；请将场景移近原点</translation>
    </message>
    <message>
        <source>--example is a whole scene, and takes neither files nor the flags for input</source>
        <translation>--example 是完整的场景，不能再给出文件或输入选项</translation>
    </message>
    <message>
        <source>--country stands for the region&apos;s file; name only the sensors&apos; file</source>
        <translation>--country 代替区域文件；只需给出传感器文件</translation>
    </message>
    <message>
        <source>zones from a file of their own need both --zones-file FILE and --zones FIELD</source>
        <translation>来自单独文件的分区需要同时给出 --zones-file 文件 和 --zones 字段</translation>
    </message>
    <message>
        <source>name a region file or a --country and then a sensor file, a .qcov project, or a built-in scene with --example</source>
        <translation>请给出区域文件或 --country 再加传感器文件，或 .qcov 项目，或用 --example 选择内置场景</translation>
    </message>
    <message>
        <source>--radius is not used, since no sensors are added and the old ones have radii; --sensors-radius changes those</source>
        <translation>未使用 --radius，因为没有添加传感器，且原有传感器已有半径；可用 --sensors-radius 修改它们</translation>
    </message>
    <message>
        <source>%1 is for a map, and does not go with --chart</source>
        <translation>%1 用于地图，不能与 --chart 同用</translation>
    </message>
    <message>
        <source>--look and %1 both say what the map shows; give one of them</source>
        <translation>--look 和 %1 都用于指定地图内容；请只给出其中一个</translation>
    </message>
    <message>
        <source>none of its land lies inside the box; choose another</source>
        <translation>框内没有它的陆地；请另选一个框</translation>
    </message>
    <message>
        <source>it is too small for a map of this scale; give its outline in a file</source>
        <translation>它对于这一比例尺的地图来说太小；请用文件给出其轮廓</translation>
    </message>
    <message>
        <source>it is on the earth, and the scene is on the plane; use --planar to take its coordinates as plain numbers</source>
        <translation>它位于地球上，而场景位于平面上；可用 --planar 把它的坐标当作普通数字</translation>
    </message>
    <message>
        <source>zones need polygons with a field that names them; use a format with attributes, such as GeoJSON</source>
        <translation>分区需要带有名称字段的多边形；请使用带属性的格式，例如 GeoJSON</translation>
    </message>
    <message>
        <source>none of its polygons meets the region; check its coordinate system</source>
        <translation>它的多边形都不与区域相交；请检查其坐标系</translation>
    </message>
    <message>
        <source>no row meets every --sensors-where at once; leave one out</source>
        <translation>没有哪一行同时满足所有 --sensors-where；请去掉一个</translation>
    </message>
    <message>
        <source>it has no column %1; --sensors-where takes a heading or a number: %2</source>
        <translation>它没有列 %1；--sensors-where 接受表头或列号：%2</translation>
    </message>
    <message>
        <source>no row has %1 under %2; the nearest values are %3</source>
        <translation>没有哪一行的 %2 是 %1；最接近的值是 %3</translation>
    </message>
    <message>
        <source>features outside the region: %1</source>
        <translation>区域之外的要素：%1</translation>
    </message>
    <message>
        <source>rows filtered out: %1</source>
        <translation>被筛除的行：%1</translation>
    </message>
    <message>
        <source>--country is %1, which is no country&apos;s name or ISO code; the nearest are %2</source>
        <translation>--country 为 %1，它不是任何国家或地区的名称或 ISO 代码；最接近的是 %2</translation>
    </message>
    <message>
        <source>--crs is for a region&apos;s file, not for --country; the sensors&apos; system is --sensors-crs</source>
        <translation>--crs 用于区域文件，不用于 --country；传感器的坐标系请用 --sensors-crs</translation>
    </message>
    <message>
        <source>%1 is %2; give two numbers, as in 1e-4,1, of which one may be left out</source>
        <translation>%1 为 %2；请给出两个数，如 1e-4,1，其中一个可以省略</translation>
    </message>
    <message>
        <source>%1 is %2; give W,S,E,N in the scene&apos;s coordinates</source>
        <translation>%1 为 %2；请按场景的坐标给出 W,S,E,N</translation>
    </message>
    <message>
        <source>--x-range and --y-range are for a chart; a map takes --view</source>
        <translation>--x-range 和 --y-range 用于图表；地图请用 --view</translation>
    </message>
    <message>
        <source>The error levels off from C = 4</source>
        <translation>从 C = 4 起误差趋于平稳</translation>
    </message>
    <message>
        <source>from there on it goes as C to the power %1</source>
        <translation>此后它按 C 的 %1 次方变化</translation>
    </message>
    <message>
        <source>Below C = 4, Nmin sets the sample counts</source>
        <translation>C 小于 4 时，样本数由 Nmin 决定</translation>
    </message>
    <message>
        <source>On the Caribbean it has the least error of the six</source>
        <translation>在加勒比场景中，它的误差在六种方法中最小</translation>
    </message>
    <message>
        <source>There it is faster than Monte Carlo, the grid and subdivision</source>
        <translation>在该场景中，它比蒙特卡洛、网格和细分都快</translation>
    </message>
    <message>
        <source>It is faster than exact boundary integration</source>
        <translation>它比精确的边界积分更快</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>%1 times that of the best other, %2</source>
        <translation>是其余方法中最佳者（%2）的 %1 倍</translation>
    </message>
    <message>
        <source>The relative error is at most %1</source>
        <translation>相对误差不超过 %1</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>尚不明确</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>不成立</translation>
    </message>
    <message>
        <source>The paper&apos;s claims</source>
        <translation>论文的论断</translation>
    </message>
    <message>
        <source>at %1 of %2 sizes</source>
        <translation>%2 种规模中有 %1 种如此</translation>
    </message>
    <message>
        <source>It has the least error at any number of vertices</source>
        <translation>无论顶点多少，它的误差都最小</translation>
    </message>
    <message>
        <source>It has the least error at any number of circles</source>
        <translation>无论圆多少，它的误差都最小</translation>
    </message>
    <message>
        <source>It is the fastest at any number of vertices</source>
        <translation>无论顶点多少，它都最快</translation>
    </message>
    <message>
        <source>It is the fastest at any number of circles</source>
        <translation>无论圆多少，它都最快</translation>
    </message>
    <message>
        <source>It has the least error of the six methods</source>
        <translation>它的误差在六种方法中最小</translation>
    </message>
    <message>
        <source>It is the fastest of the six methods</source>
        <translation>它在六种方法中最快</translation>
    </message>
    <message>
        <source>the fitted exponent is %1</source>
        <translation>拟合的指数为 %1</translation>
    </message>
    <message>
        <source>The error is O(ε)</source>
        <translation>误差为 O(ε)</translation>
    </message>
    <message>
        <source>no row of %1 or of the other lists meets --sensors-where; check its values</source>
        <translation>%1 和其他列表中都没有满足 --sensors-where 的行；请检查其取值</translation>
    </message>
    <message>
        <source>the animation could not be made; lower the dpi</source>
        <translation>无法生成动画；请降低 dpi</translation>
    </message>
    <message>
        <source>the inset must be a small part of what the map shows; choose a smaller box in it</source>
        <translation>局部放大图必须是地图所示范围的一小部分；请在其中选一个更小的框</translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .svg, .pdf, .png or .gif</source>
        <translation>%1：图形的文件名必须以 .svg、.pdf、.png 或 .gif 结尾</translation>
    </message>
    <message>
        <source>there is nothing to play back; choose an epsilon that makes fewer than three million cells</source>
        <translation>没有可回放的内容；请选择使单元少于三百万个的 epsilon</translation>
    </message>
    <message>
        <source>the limits of the axis &quot;%1&quot; must rise; give the lower one first</source>
        <translation>坐标轴“%1”的界限必须递增；请先给出较小的一个</translation>
    </message>
    <message>
        <source>the axis &quot;%1&quot; is logarithmic, so its limits must be above zero</source>
        <translation>坐标轴“%1”是对数轴，界限必须大于零</translation>
    </message>
    <message>
        <source>this chart&apos;s vertical axis lists names, and takes no limits</source>
        <translation>此图表的纵轴列出的是名称，不能设置界限</translation>
    </message>
    <message>
        <source>twenty times the Nmin multiplies them by %1</source>
        <translation>Nmin 增至二十倍，样本数变为 %1 倍</translation>
    </message>
    <message>
        <source>The cost grows no faster than ε to the power -1.5</source>
        <translation>计算量的增长不快于 ε 的 -1.5 次方</translation>
    </message>
    <message>
        <source>give either --density or --counts</source>
        <translation>--density 与 --counts 只能给出一个</translation>
    </message>
    <message>
        <source>the flags for candidates need their file; name it with --candidates</source>
        <translation>候选站址的选项需要相应文件；请用 --candidates 指定</translation>
    </message>
    <message>
        <source>the flags for a demand need its file; name it with --demand</source>
        <translation>需求的选项需要相应文件；请用 --demand 指定</translation>
    </message>
    <message>
        <source>--target is %1; give a percentage above 0 and up to 100 with its sign, as in 95%</source>
        <translation>--target 为 %1；请给出大于 0 且不超过 100 的百分数并带百分号，如 95%</translation>
    </message>
    <message>
        <source>the candidates&apos; own radii are not used, since --count asks for the least radius</source>
        <translation>未使用候选站址自带的半径，因为 --count 求的是最小半径</translation>
    </message>
    <message>
        <source>%1 of the candidates have no radius; give one with --radius, or choose the column with --candidates-columns radius=...</source>
        <translation>有 %1 个候选站址没有半径；请用 --radius 给出，或用 --candidates-columns radius=... 选择该列</translation>
    </message>
    <message>
        <source>--radius is not used, since every candidate has a radius of its own</source>
        <translation>未使用 --radius，因为每个候选站址都有自己的半径</translation>
    </message>
    <message>
        <source>give either --count or --radius, and the other is found; &quot;quadcover place&quot; takes both, and --sensors-radius is for the old sensors</source>
        <translation>请给出 --count 或 --radius 之一，另一个由程序求出；&quot;quadcover place&quot; 两者都接受，--sensors-radius 用于原有传感器</translation>
    </message>
    <message>
        <source>give --radius for the fewest sensors, or --count for the least radius</source>
        <translation>求最少传感器请给出 --radius，求最小半径请给出 --count</translation>
    </message>
    <message>
        <source>--curve is %1; end it in .csv or .tex for a table, or in .svg, .pdf or .png for a chart</source>
        <translation>--curve 为 %1；表格请以 .csv 或 .tex 结尾，图表请以 .svg、.pdf 或 .png 结尾</translation>
    </message>
    <message>
        <source>of the scene and its demand, one is on the earth and one on the plane; make both for one surface</source>
        <translation>场景与其需求一个在地球上，一个在平面上；请让两者使用同一表面</translation>
    </message>
    <message>
        <source>%1 of the demand has the value %2; a value must be a finite number, zero or more</source>
        <translation>需求的%1的值为 %2；数值必须是不小于零的有限数</translation>
    </message>
    <message>
        <source>the demand has %1 values in %2 columns; give one or more whole rows</source>
        <translation>需求有 %1 个数值、%2 列；请给出一个或多个完整的行</translation>
    </message>
    <message>
        <source>the demand&apos;s raster runs from %1 to %2; its pixels need a size, and on the earth it must be in degrees and go round at most once</source>
        <translation>需求栅格的范围从 %1 到 %2；像元必须有大小，在地球上须以度为单位且最多环绕一周</translation>
    </message>
    <message>
        <source>pixel %1</source>
        <translation>像元 %1</translation>
    </message>
    <message>
        <source>polygon %1</source>
        <translation>多边形 %1</translation>
    </message>
    <message>
        <source>polygon %1 of the demand has a value but no area; make it a point, or leave it out</source>
        <translation>需求的多边形 %1 有数值但没有面积；请改为点或将其去掉</translation>
    </message>
    <message>
        <source>point %1</source>
        <translation>点 %1</translation>
    </message>
    <message>
        <source>point %1 of the demand is at %2; %3</source>
        <translation>需求的点 %1 位于 %2；%3</translation>
    </message>
    <message>
        <source>it has no field of numbers; join the counts to it first</source>
        <translation>它没有数值字段；请先把计数连接到其中</translation>
    </message>
    <message>
        <source>choose the field that holds the demand with --demand-field: %1</source>
        <translation>请用 --demand-field 选择存放需求的字段：%1</translation>
    </message>
    <message>
        <source>it has no field %1; --demand-field takes one of: %2</source>
        <translation>它没有字段 %1；--demand-field 可取：%2</translation>
    </message>
    <message>
        <source>it has no rows, and so gives no demand</source>
        <translation>它没有任何行，因此没有需求</translation>
    </message>
    <message>
        <source>each point counts 1; to weigh them, choose a field with --demand-field: %1</source>
        <translation>每个点计为 1；如需加权，请用 --demand-field 选择字段：%1</translation>
    </message>
    <message>
        <source>it holds no raster, no polygons and no points; a demand is made of one of those</source>
        <translation>它不含栅格、多边形或点；需求须由其中之一构成</translation>
    </message>
    <message>
        <source>it has a value but no polygon with an area; mend it or delete it</source>
        <translation>它有数值，但没有带面积的多边形；请修正或删除</translation>
    </message>
    <message>
        <source>repaired invalid polygons: %1; whatever an outline encloses is kept</source>
        <translation>已修复的无效多边形：%1；轮廓所围的部分全部保留</translation>
    </message>
    <message>
        <source>it does not say where its pixels lie; save it as a GeoTIFF with its position</source>
        <translation>它未说明像元的位置；请另存为带位置信息的 GeoTIFF</translation>
    </message>
    <message>
        <source>its projection has no place for a part of the region; cut the region down with --bbox</source>
        <translation>其投影无法表示区域的一部分；请用 --bbox 缩小区域</translation>
    </message>
    <message>
        <source>the region&apos;s window of it has %1 million pixels, and the limit is %2 million; use a coarser raster, or cut the region down with --bbox</source>
        <translation>区域对应的窗口有 %1 百万个像元，上限为 %2 百万；请使用较粗的栅格，或用 --bbox 缩小区域</translation>
    </message>
    <message>
        <source>band %1</source>
        <translation>波段 %1</translation>
    </message>
    <message>
        <source>choose one of its bands with --demand-field: %1</source>
        <translation>请用 --demand-field 选择一个波段：%1</translation>
    </message>
    <message>
        <source>it is a picture, whose values are colours; look for the data that it was drawn from</source>
        <translation>它是图片，数值代表颜色；请查找绘制它所用的数据</translation>
    </message>
    <message>
        <source>it holds several images, and only the first is used</source>
        <translation>它含有多幅图像，只使用第一幅</translation>
    </message>
    <message>
        <source>its unit is %1, so it is read as that density; --counts overrules this</source>
        <translation>其单位为 %1，因此按该密度读取；--counts 可改为按计数读取</translation>
    </message>
    <message>
        <source>it is cut off or damaged after %1 bytes; save or download it again</source>
        <translation>文件在 %1 字节之后被截断或已损坏；请重新保存或下载</translation>
    </message>
    <message>
        <source>the region has grown beyond the part of %1 that was read, so some demand is missing; give the file again with --demand</source>
        <translation>区域已超出 %1 中已读取的部分，因此缺少部分需求；请用 --demand 重新给出该文件</translation>
    </message>
    <message>
        <source>this row is not a demand</source>
        <translation>此行不是需求</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>它没有 %1</translation>
    </message>
    <message>
        <source>it lists no site; give at least one</source>
        <translation>它未列出任何站址；请至少给出一个</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>站址 %1</translation>
    </message>
    <message>
        <source>1 candidate</source>
        <translation>1 个候选站址</translation>
    </message>
    <message>
        <source>%1 candidates</source>
        <translation>%1 个候选站址</translation>
    </message>
    <message>
        <source>read as a density</source>
        <translation>按密度读取</translation>
    </message>
    <message>
        <source>read as counts</source>
        <translation>按计数读取</translation>
    </message>
    <message>
        <source>each counts 1</source>
        <translation>每个计为 1</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 in the file, %2 in the region</source>
        <translation>文件中共 %1，区域内 %2</translation>
    </message>
    <message>
        <source>%1 in the region; the rest was not read</source>
        <translation>区域内 %1；其余未读取</translation>
    </message>
    <message>
        <source>without a value: %1</source>
        <translation>无数值：%1</translation>
    </message>
    <message>
        <source>that takes a radius of more than %1 km, which is the limit; give more sensors or a lower target</source>
        <translation>这需要超过上限 %1 km 的半径；请增加传感器或降低目标</translation>
    </message>
    <message>
        <source>give either a count or a radius, and the other is found</source>
        <translation>请给出数量或半径之一，另一个由程序求出</translation>
    </message>
    <message>
        <source>the placement is not one of this scene with these options</source>
        <translation>该布设方案不属于此场景及这些选项</translation>
    </message>
    <message>
        <source>candidates are for new sensors; move the old ones in a step of their own</source>
        <translation>候选站址仅用于新传感器；请另行移动原有传感器</translation>
    </message>
    <message>
        <source>none of the demand lies in the region; check its file, or leave it out to cover the area</source>
        <translation>需求全都不在区域内；请检查其文件，或去掉它以覆盖面积</translation>
    </message>
    <message>
        <source>that takes more than %1 new sensors, which is the limit; give a larger radius, a lower target or a smaller region</source>
        <translation>这需要超过上限 %1 个新传感器；请增大半径、降低目标或缩小区域</translation>
    </message>
    <message>
        <source>the candidates reach the demand&apos;s points more than 100 million times in all; give fewer candidates, or the demand as a raster</source>
        <translation>候选站址覆盖需求点的总次数超过 1 亿；请减少候选站址，或以栅格形式给出需求</translation>
    </message>
    <message>
        <source>only %1 of the candidates lie inside the region; ask for no more than that</source>
        <translation>只有 %1 个候选站址位于区域内；所求数量不能更多</translation>
    </message>
    <message>
        <source>there are only %1 candidates; ask for no more than that</source>
        <translation>只有 %1 个候选站址；所求数量不能更多</translation>
    </message>
    <message>
        <source>all the candidates together reach only %1; lower the target, or give more sites or a larger radius</source>
        <translation>全部候选站址合计只能达到 %1；请降低目标，或增加站址、增大半径</translation>
    </message>
    <message>
        <source>Coverage against the number of new sensors</source>
        <translation>覆盖率随新传感器数量的变化</translation>
    </message>
    <message>
        <source>New sensors</source>
        <translation>新传感器</translation>
    </message>
    <message>
        <source>Covered (%)</source>
        <translation>已覆盖 (%)</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人口</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>give either --anywhere or --candidates</source>
        <translation>--anywhere 与 --candidates 只能给出一个</translation>
    </message>
    <message>
        <source>there is no sensor %1; the next to add is %2</source>
        <translation>不存在传感器 %1；下一个可添加的是 %2</translation>
    </message>
    <message>
        <source>the region runs from longitude %1 to %2, more than once round the earth; keep it within 360 degrees</source>
        <translation>区域的经度从 %1 到 %2，超过地球一周；请保持在 360 度以内</translation>
    </message>
    <message>
        <source>a boundary reaches or surrounds a pole, where only &quot;quadcover export&quot; can make polygons of it</source>
        <translation>有边界到达或环绕极点，那里只有 &quot;quadcover export&quot; 能将其转为多边形</translation>
    </message>
    <message>
        <source>ring %1 of part %2 crosses ring %3 of part %4 at %5; repair the region, or unite its parts</source>
        <translation>第 %2 部分的环 %1 与第 %4 部分的环 %3 在 %5 处相交；请修复区域或合并各部分</translation>
    </message>
    <message>
        <source>near %1, part %2 crosses itself or has a hole where it has no area; repair the region</source>
        <translation>在 %1 附近，第 %2 部分自相交，或在没有面积之处有洞；请修复区域</translation>
    </message>
    <message>
        <source>parts %1 and %2 overlap near %3; unite them</source>
        <translation>第 %1 和第 %2 部分在 %3 附近重叠；请将其合并</translation>
    </message>
    <message>
        <source>ring %1 of part %2 crosses itself at %3; repair the region</source>
        <translation>第 %2 部分的环 %1 在 %3 处自相交；请修复区域</translation>
    </message>
    <message>
        <source>only %1 of the %2 new sensors were placed, since more would add nothing</source>
        <translation>%2 个新传感器中只放置了 %1 个，因为再多也不会增加覆盖</translation>
    </message>
    <message>
        <source>--out and --curve both name %1, and the curve would replace the sensors; give each a file of its own</source>
        <translation>--out 和 --curve 都指向 %1，曲线会覆盖传感器；请为两者各指定一个文件</translation>
    </message>
    <message>
        <source>the pixel in row %1, column %2 has the value %3, which no demand can have; if that stands for no data, use --demand-nodata=%3</source>
        <translation>第 %1 行第 %2 列的像元值为 %3，需求不可能取此值；若它表示无数据，请用 --demand-nodata=%3</translation>
    </message>
    <message>
        <source>--demand-cell is %1; give the side of a cell, as in 100m, 1km or 30arcsec, with &quot;,corner&quot; after it if the places are lower left corners, or none</source>
        <translation>--demand-cell 为 %1；请给出单元格的边长，如 100m、1km 或 30arcsec，若位置是左下角则在其后加 &quot;,corner&quot;，或者给出 none</translation>
    </message>
    <message>
        <source>its coordinates are not degrees; give --demand-cell as a length, as in 100m</source>
        <translation>它的坐标不是度；请把 --demand-cell 写成长度，如 100m</translation>
    </message>
    <message>
        <source>its rows are the corners of cells, but do not show their size; give it with --demand-cell, as in 100m or 1km</source>
        <translation>它的各行是单元格的角点，但看不出单元格大小；请用 --demand-cell 给出，如 100m 或 1km</translation>
    </message>
    <message>
        <source>its coordinates are degrees, and no cell has %1 of them; give --demand-cell with its unit, as in 100m or 30arcsec</source>
        <translation>它的坐标是度，而单元格不会有 %1 度；请给 --demand-cell 加上单位，如 100m 或 30arcsec</translation>
    </message>
    <message>
        <source>its places do not lie on a grid of %1, so its cells may overlap or leave gaps; check --demand-cell</source>
        <translation>它的位置不在 %1 的格网上，单元格可能重叠或留有空隙；请检查 --demand-cell</translation>
    </message>
    <message>
        <source>it overlaps %1 with other values, and the two are added; if they count the same people, leave one out</source>
        <translation>它与 %1 重叠且数值不同，两者被相加；若它们统计的是同一批人，请去掉一个</translation>
    </message>
    <message>
        <source>it is of another kind than %1; the files of one demand must be all rasters or grids, all polygons or all points</source>
        <translation>它与 %1 的类型不同；同一需求的文件必须全是栅格或格网、全是多边形或全是点</translation>
    </message>
    <message>
        <source>of it and %1, one is read as counts and one as a density; --counts or --density holds for both</source>
        <translation>它与 %1 中，一个按计数读取，一个按密度读取；--counts 或 --density 对两者都适用</translation>
    </message>
    <message>
        <source>it is named twice, and counts once</source>
        <translation>它被给出了两次，只计一次</translation>
    </message>
    <message>
        <source>its polygons have their own size; leave out --demand-cell</source>
        <translation>它的多边形自有大小；请去掉 --demand-cell</translation>
    </message>
    <message>
        <source>this polygon repeats another or lies inside it, and their values are added (such polygons: %1); %2</source>
        <translation>此多边形与另一个重复或位于其内，它们的值被相加（这样的多边形：%1）；%2</translation>
    </message>
    <message>
        <source>it is a raster, and has no rows; leave out %1</source>
        <translation>它是栅格，没有数据行；请去掉 %1</translation>
    </message>
    <message>
        <source>it has no layers; leave out --demand-layer</source>
        <translation>它没有图层；请去掉 --demand-layer</translation>
    </message>
    <message>
        <source>the .msk file beside it is not a mask of its size; export both again, or remove that file</source>
        <translation>它旁边的 .msk 文件不是与它同样大小的掩膜；请重新导出两者，或移走该文件</translation>
    </message>
    <message>
        <source>the .prj file beside it names no coordinate system that PROJ knows; name the system with --demand-crs</source>
        <translation>它旁边的 .prj 文件没有给出 PROJ 认识的坐标系；请用 --demand-crs 指明坐标系</translation>
    </message>
    <message>
        <source>it points to other files, which are not followed; open the one that holds the data</source>
        <translation>它指向其他文件，这些文件不会被打开；请打开存有数据的那个文件</translation>
    </message>
    <message>
        <source>points have no area, and so no density; leave out --density, or make them cells with --demand-cell</source>
        <translation>点没有面积，因而没有密度；请去掉 --density，或用 --demand-cell 把它们作为单元格</translation>
    </message>
    <message>
        <source>no row meets every --demand-where at once; leave one out</source>
        <translation>没有行同时满足所有 --demand-where；请去掉一个</translation>
    </message>
    <message>
        <source>several rows have the same place, and their values are added (such rows: %1); %2</source>
        <translation>有多行位置相同，其值被相加（这样的行：%1）；%2</translation>
    </message>
    <message>
        <source>it has %1 under %2, where a demand needs a number of zero or more; correct it or, if it stands for no data, use --demand-nodata=%3</source>
        <translation>它在 %2 下的值为 %1，而需求必须是不小于零的数；请更正；若它表示无数据，请用 --demand-nodata=%3</translation>
    </message>
    <message>
        <source>another program has it open, and no temporary copy could be made (%1); close it there, or set TMPDIR</source>
        <translation>另一个程序正打开着它，且无法创建临时副本（%1）；请在该程序中关闭它，或设置 TMPDIR</translation>
    </message>
    <message>
        <source>the workbook has a password; save a copy without it</source>
        <translation>工作簿设有密码；请另存一份不带密码的副本</translation>
    </message>
    <message>
        <source>the workbook lacks its part %1; save or download it again</source>
        <translation>工作簿缺少部件 %1；请重新保存或下载</translation>
    </message>
    <message>
        <source>formulas that were never calculated have no value: %1 in all, the first on line %2; open the file in a spreadsheet program, recalculate it and save it</source>
        <translation>从未计算过的公式没有值：共 %1 个，第一个在第 %2 行；请在电子表格程序中打开文件，重新计算后保存</translation>
    </message>
    <message>
        <source>a cell refers to a text that the workbook lacks; save or download it again</source>
        <translation>某个单元格引用了工作簿中不存在的文本；请重新保存或下载</translation>
    </message>
    <message>
        <source>its format shows the radius %1 as something other than a length; change the cell&apos;s format, or choose another column with --columns</source>
        <translation>其格式把半径 %1 显示为长度以外的量；请更改单元格格式，或用 --columns 选择其他列</translation>
    </message>
    <message>
        <source>in several files, and counted once: %1</source>
        <translation>在多个文件中出现、只计一次的：%1</translation>
    </message>
    <message>
        <source>--country is %1, which could mean several countries; give the name or the code of one: %2</source>
        <translation>--country 为 %1，它可能指多个国家或地区；请给出其中一个的名称或代码：%2</translation>
    </message>
    <message>
        <source>%1 (formula never calculated)</source>
        <translation>%1（公式从未计算）</translation>
    </message>
</context>
<context>
    <name>quadcover::MethodPanel</name>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Tolerance ε</source>
        <translation>容差 ε</translation>
    </message>
    <message>
        <source>Boundary cells are split down to √ε times the region’s diameter.</source>
        <translation>边界单元细分到区域直径的 √ε 倍为止。</translation>
    </message>
    <message>
        <source>Tolerance, from coarse to fine</source>
        <translation>容差，由粗到细</translation>
    </message>
    <message>
        <source>Constant C</source>
        <translation>常数 C</translation>
    </message>
    <message>
        <source>A factor of every sampled cell’s count.</source>
        <translation>每个采样单元样本数的系数。</translation>
    </message>
    <message>
        <source>Least samples N&lt;sub&gt;min&lt;/sub&gt;</source>
        <translation>最少样本数 N&lt;sub&gt;min&lt;/sub&gt;</translation>
    </message>
    <message>
        <source>No sampled cell draws fewer.</source>
        <translation>任何采样单元的样本都不少于此数。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>The same seed draws the same points.</source>
        <translation>相同的种子抽出相同的点。</translation>
    </message>
    <message>
        <source>ε for sampling</source>
        <translation>采样用的 ε</translation>
    </message>
    <message>
        <source>The ε in the sample count, if it is to differ from the one that splits cells.</source>
        <translation>样本数公式中的 ε，可与细分单元所用的不同。</translation>
    </message>
    <message>
        <source>same as ε</source>
        <translation>与 ε 相同</translation>
    </message>
    <message>
        <source>Limit on samples</source>
        <translation>样本总数上限</translation>
    </message>
    <message>
        <source>Above this total, every cell’s count is scaled down alike.</source>
        <translation>超过此总数时，各单元的样本数按同一比例缩减。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Leaves: %1 interior, %2 exterior, %3 boundary</source>
        <translation>叶单元：内部 %1，外部 %2，边界 %3</translation>
    </message>
    <message>
        <source>Samples: %1 so far</source>
        <translation>样本：目前 %1</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>样本：%1</translation>
    </message>
    <message>
        <source>Time: %1</source>
        <translation>时间：%1</translation>
    </message>
</context>
<context>
    <name>quadcover::NumberDialog</name>
    <message>
        <source>%1: type a number alone, such as %2.</source>
        <translation>%1：请只输入一个数，如 %2。</translation>
    </message>
    <message>
        <source>%1: the least is %2.</source>
        <translation>%1：最小为 %2。</translation>
    </message>
    <message>
        <source>%1: the most is %2.</source>
        <translation>%1：最大为 %2。</translation>
    </message>
</context>
<context>
    <name>quadcover::NumberField</name>
    <message>
        <source>Type a whole number from %1 to %2.</source>
        <translation>请输入 %1 到 %2 的整数。</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>请输入 %1 到 %2 的数。</translation>
    </message>
</context>
<context>
    <name>quadcover::PageForm</name>
    <message>
        <source>One column</source>
        <translation>单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>幻灯片，16:9</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> 磅</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>&amp;Page</source>
        <translation>页面(&amp;P)</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>分辨率(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Font size</source>
        <translation>字号(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>标题(&amp;T)</translation>
    </message>
    <message>
        <source>Transparent &amp;background</source>
        <translation>透明背景(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Greyscale</source>
        <translation>灰度(&amp;G)</translation>
    </message>
</context>
<context>
    <name>quadcover::PlaceFinder</name>
    <message>
        <source>Find a place</source>
        <translation>查找地点</translation>
    </message>
    <message>
        <source>A country, a city, or latitude and longitude</source>
        <translation>国家或地区、城市，或纬度和经度</translation>
    </message>
    <message>
        <source>No country or city has that name. Try a larger city nearby, or latitude and longitude.</source>
        <translation>没有叫这个名字的国家或城市。请试试附近更大的城市（用拉丁字母拼写），或输入纬度和经度。</translation>
    </message>
    <message>
        <source>Type a latitude from −90 to 90 and a longitude from −180 to 180.</source>
        <translation>请输入 −90 到 90 的纬度和 −180 到 180 的经度。</translation>
    </message>
</context>
<context>
    <name>quadcover::PlaceForm</name>
    <message>
        <source>The most coverage</source>
        <translation>最大覆盖率</translation>
    </message>
    <message>
        <source>The fewest sensors</source>
        <translation>最少传感器</translation>
    </message>
    <message>
        <source>The least radius</source>
        <translation>最小半径</translation>
    </message>
    <message>
        <source>All are locked</source>
        <translation>全部锁定</translation>
    </message>
    <message>
        <source>The selected may move</source>
        <translation>所选的可移动</translation>
    </message>
    <message>
        <source>The selected are locked</source>
        <translation>所选的锁定</translation>
    </message>
    <message>
        <source>All may move</source>
        <translation>全部可移动</translation>
    </message>
    <message>
        <source>Read the only sites at which new sensors may go</source>
        <translation>读取新传感器仅可布设的站址</translation>
    </message>
    <message>
        <source>The same seed finds the same places.</source>
        <translation>相同的种子得到相同的位置。</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>快速</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>深入</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>搜索力度</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>New sensors</source>
        <translation>新传感器</translation>
    </message>
    <message>
        <source>Old sensors</source>
        <translation>原有传感器</translation>
    </message>
    <message>
        <source>Only at candidate sites (%1)</source>
        <translation>仅限候选站址（%1）</translation>
    </message>
    <message>
        <source>Only at candidate sites</source>
        <translation>仅限候选站址</translation>
    </message>
    <message>
        <source>Radius (km)</source>
        <translation>半径 (km)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>%1 covered (%)</source>
        <translation>%1覆盖率 (%)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>to be found</source>
        <translation>待求</translation>
    </message>
    <message>
        <source>Every candidate has a radius of its own.</source>
        <translation>每个候选站址都有自己的半径。</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>Keep centres inside the region</source>
        <translation>圆心保持在区域内</translation>
    </message>
</context>
<context>
    <name>quadcover::PlacePanel</name>
    <message>
        <source>Progress of the search</source>
        <translation>搜索进度</translation>
    </message>
    <message>
        <source>Stop and Keep the Best</source>
        <translation>停止并保留最佳结果</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>布设</translation>
    </message>
    <message>
        <source>Draw or open a region first.</source>
        <translation>请先绘制或打开一个区域。</translation>
    </message>
    <message>
        <source>Searching… Esc cancels.</source>
        <translation>正在搜索…按 Esc 取消。</translation>
    </message>
    <message>
        <source>At most %1 sensors can move at once. Select fewer.</source>
        <translation>一次最多只能移动 %1 个传感器，请少选一些。</translation>
    </message>
    <message>
        <source>Click to show this layout</source>
        <translation>单击以显示此布局</translation>
    </message>
    <message>
        <source>Export Chart…</source>
        <translation>导出图表…</translation>
    </message>
    <message>
        <source>Export Table…</source>
        <translation>导出表格…</translation>
    </message>
    <message>
        <source>Give the number of new sensors.</source>
        <translation>请给出新传感器的数量。</translation>
    </message>
    <message>
        <source>Add some sensors, or let old ones move. They must be switched on.</source>
        <translation>请添加传感器，或允许原有传感器移动。它们必须处于开启状态。</translation>
    </message>
    <message>
        <source>The people covered went from %1 to %2.</source>
        <translation>人口覆盖率从 %1 变为 %2。</translation>
    </message>
    <message>
        <source>The demand covered went from %1 to %2.</source>
        <translation>需求覆盖率从 %1 变为 %2。</translation>
    </message>
    <message>
        <source>Coverage went from %1 to %2.</source>
        <translation>覆盖率从 %1 变为 %2。</translation>
    </message>
    <message>
        <source>The target is reached without new sensors.</source>
        <translation>无需新传感器即可达到目标。</translation>
    </message>
    <message>
        <source>The farthest point is %1 from a new sensor.</source>
        <translation>最远点距新传感器 %1。</translation>
    </message>
    <message>
        <source>The choice is %1.</source>
        <translation>该选择：%1。</translation>
    </message>
    <message>
        <source>New sensors: %1.</source>
        <translation>新传感器：%1。</translation>
    </message>
    <message>
        <source>Only %1 of the %2 new sensors were placed, since more would add nothing.</source>
        <translation>%2 个新传感器中只放置了 %1 个，因为再多也不会增加覆盖。</translation>
    </message>
</context>
<context>
    <name>quadcover::Placer</name>
    <message>
        <source>Place sensors</source>
        <translation>布设传感器</translation>
    </message>
    <message>
        <source>Stopped with the best so far.</source>
        <translation>已停止，保留目前的最佳结果。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未作任何更改。</translation>
    </message>
</context>
<context>
    <name>quadcover::PlaybackBar</name>
    <message>
        <source>Back to the start</source>
        <translation>回到开头</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>前进一步</translation>
    </message>
    <message>
        <source>Skip to the end</source>
        <translation>跳到结尾</translation>
    </message>
    <message>
        <source>Position in the run</source>
        <translation>在计算过程中的位置</translation>
    </message>
    <message>
        <source>Size of a step</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Cell by cell</source>
        <translation>逐单元</translation>
    </message>
    <message>
        <source>Level by level</source>
        <translation>逐层</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Total: %1</source>
        <translation>合计：%1</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>目前：%1</translation>
    </message>
    <message>
        <source>Follow the current cell</source>
        <translation>跟随当前单元</translation>
    </message>
    <message>
        <source>Speed. At 1× the whole run takes about ten seconds.</source>
        <translation>速度。1× 时整个过程约需十秒。</translation>
    </message>
</context>
<context>
    <name>quadcover::PlotView</name>
    <message>
        <source>Click a name to hide or show it</source>
        <translation>单击名称可隐藏或显示</translation>
    </message>
    <message>
        <source>&amp;Export Chart…</source>
        <translation>导出图表(&amp;E)…</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>样本：%1</translation>
    </message>
    <message>
        <source>Click to show this run on the map</source>
        <translation>点击可在地图上显示这次运行</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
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
        <translation>%1°W</translation>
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
        <translation>人口</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
</context>
<context>
    <name>quadcover::RegionForm</name>
    <message>
        <source>Region: drag a window, or click the features to keep</source>
        <translation>区域：拖出一个范围，或单击要保留的要素</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>无文件</translation>
    </message>
    <message>
        <source>W, S, E, N</source>
        <translation>西, 南, 东, 北</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>仅限字段</translation>
    </message>
    <message>
        <source>is</source>
        <translation>等于</translation>
    </message>
    <message>
        <source>as in the file</source>
        <translation>与文件相同</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>所在表面</translation>
    </message>
    <message>
        <source>As the files say</source>
        <translation>依照文件</translation>
    </message>
    <message>
        <source>Plain numbers</source>
        <translation>普通数值</translation>
    </message>
    <message>
        <source>Land lies</source>
        <translation>陆地位于</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Left of the lines</source>
        <translation>线的左侧</translation>
    </message>
    <message>
        <source>Right of the lines</source>
        <translation>线的右侧</translation>
    </message>
    <message>
        <source>Long edges</source>
        <translation>长边</translation>
    </message>
    <message>
        <source>Cross 180°</source>
        <translation>跨越 180°</translation>
    </message>
    <message>
        <source>Go straight</source>
        <translation>直接相连</translation>
    </message>
    <message>
        <source>Any feature</source>
        <translation>任意要素</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>任意值</translation>
    </message>
    <message>
        <source>The window needs four numbers with commas between them and points for decimals: west, south, east and north, as in -90, 7.5, -59, 24.</source>
        <translation>窗口需要四个用逗号分隔的数，小数用小数点：西、南、东、北，如 -90, 7.5, -59, 24。</translation>
    </message>
    <message>
        <source>Region&apos;s system</source>
        <translation>区域坐标系</translation>
    </message>
</context>
<context>
    <name>quadcover::RegionPreview</name>
    <message>
        <source>Preview of the region</source>
        <translation>区域预览</translation>
    </message>
</context>
<context>
    <name>quadcover::ResultPanel</name>
    <message>
        <source>Progress of the computation</source>
        <translation>计算进度</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Covered, exactly</source>
        <translation>精确覆盖面积</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>无结果</translation>
    </message>
    <message>
        <source>%1 covered</source>
        <translation>已覆盖 %1</translation>
    </message>
    <message>
        <source>No region yet</source>
        <translation>尚无区域</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1, refining…</source>
        <translation>%1，细化中…</translation>
    </message>
    <message>
        <source>An outline crosses itself or a hole at the red rings. All that it encloses counts, once, less its holes.</source>
        <translation>轮廓在红圈处与自身或孔洞相交。它所围的部分除孔洞外均计入一次。</translation>
    </message>
    <message>
        <source>Fewer samples were drawn than ε asks for, to stay under the limit in the Method panel.</source>
        <translation>为了不超过“方法”面板中的上限，抽取的样本少于 ε 所要求的数量。</translation>
    </message>
    <message>
        <source>The tree has too many cells to draw. Choose a larger ε to see it.</source>
        <translation>树的单元太多，无法绘制。选择更大的 ε 即可看到。</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>相对误差</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>95% 区间</translation>
    </message>
    <message>
        <source>no sampling</source>
        <translation>无抽样</translation>
    </message>
    <message>
        <source>%1 of the people</source>
        <translation>人口的 %1</translation>
    </message>
    <message>
        <source>%1 of the demand</source>
        <translation>需求的 %1</translation>
    </message>
    <message>
        <source>%1 of the land</source>
        <translation>土地的 %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>The region has grown beyond the part of the demand that was read. Add its file again.</source>
        <translation>区域已超出需求中已读取的部分。请重新添加其文件。</translation>
    </message>
</context>
<context>
    <name>quadcover::SavePath</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 已存在。要替换吗？</translation>
    </message>
</context>
<context>
    <name>quadcover::ScatterDialog</name>
    <message>
        <source>Scatter sensors</source>
        <translation>散布传感器</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>Square lattice</source>
        <translation>正方形点阵</translation>
    </message>
    <message>
        <source>Hexagonal lattice</source>
        <translation>六边形点阵</translation>
    </message>
    <message>
        <source>&amp;Number</source>
        <translation>数量(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Radius (km)</source>
        <translation>半径 (km)(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Radius</source>
        <translation>半径(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>排列方式(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>种子(&amp;S)</translation>
    </message>
    <message>
        <source>Placing…</source>
        <translation>正在放置…</translation>
    </message>
    <message>
        <source>All of them lie inside the region.</source>
        <translation>全部位于区域内。</translation>
    </message>
    <message>
        <source>The region is so thin that only %1 fit.</source>
        <translation>区域过于狭窄，只能放下 %1 个。</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorFilterBar</name>
    <message>
        <source>anything</source>
        <translation>任意值</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>仅限字段</translation>
    </message>
    <message>
        <source>is</source>
        <translation>等于</translation>
    </message>
    <message>
        <source>No filter</source>
        <translation>不筛选</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Sensors: %1</source>
        <translation>传感器：%1</translation>
    </message>
    <message>
        <source>Use Only These</source>
        <translation>只使用这些</translation>
    </message>
    <message>
        <source>Switch All On</source>
        <translation>全部开启</translation>
    </message>
    <message>
        <source>Switch the listed sensors on, and all the others off</source>
        <translation>开启列出的传感器，并关闭其余所有传感器</translation>
    </message>
    <message>
        <source>Columns (%1 hidden)</source>
        <translation>列（隐藏 %1 列）</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorForm</name>
    <message>
        <source>Sensors: correct the guesses if need be</source>
        <translation>传感器：如有需要请更正自动判断</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>无文件</translation>
    </message>
    <message>
        <source>Preview of the sensors</source>
        <translation>传感器预览</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>One radius</source>
        <translation>统一半径</translation>
    </message>
    <message>
        <source>as in EPSG:32632</source>
        <translation>如 EPSG:32632</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数符号</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>句点</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>find out</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>%1, by the file</source>
        <translation>%1，依照文件</translation>
    </message>
    <message>
        <source>Sensors&apos; system</source>
        <translation>传感器坐标系</translation>
    </message>
    <message>
        <source>x or longitude</source>
        <translation>x 或经度</translation>
    </message>
    <message>
        <source>y or latitude</source>
        <translation>y 或纬度</translation>
    </message>
    <message>
        <source>Radius column</source>
        <translation>半径列</translation>
    </message>
    <message>
        <source>Radius unit</source>
        <translation>半径单位</translation>
    </message>
    <message>
        <source>Column holds</source>
        <translation>该列内容</translation>
    </message>
    <message>
        <source>Radii</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Diameters</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>for all</source>
        <translation>用于全部</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>无单位</translation>
    </message>
    <message>
        <source>Unit of the one radius</source>
        <translation>统一半径的单位</translation>
    </message>
    <message>
        <source>The geometry</source>
        <translation>几何</translation>
    </message>
    <message>
        <source>%1, assumed</source>
        <translation>%1（假定）</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>仅限字段</translation>
    </message>
    <message>
        <source>is</source>
        <translation>等于</translation>
    </message>
    <message>
        <source>Any row</source>
        <translation>任意行</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>任意值</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorModel</name>
    <message>
        <source>The sensor’s area inside the region</source>
        <translation>该传感器在区域内的面积</translation>
    </message>
    <message>
        <source>The area that no other sensor covers, and that is lost if it fails</source>
        <translation>没有其他传感器覆盖、在它失效时会失去的面积</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Lon.</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>Lat.</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>r (km)</source>
        <translation>半径 (km)</translation>
    </message>
    <message>
        <source>Covers
(km²)</source>
        <translation>覆盖
(km²)</translation>
    </message>
    <message>
        <source>Alone
(km²)</source>
        <translation>独有
(km²)</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>独有</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like %2.</source>
        <translation>“%1”不是数。请写成 %2 的形式。</translation>
    </message>
    <message>
        <source>%1 is out of range: a radius is zero or more, and a latitude is within 90°.</source>
        <translation>%1 超出范围：半径不得小于零，纬度须在 ±90° 以内。</translation>
    </message>
    <message>
        <source>The pasted cells do not fit in the table from here. To add sensors, paste x, y and radius together.</source>
        <translation>从此处起表格放不下所粘贴的内容。要添加传感器，请一并粘贴 x、y 和半径。</translation>
    </message>
    <message>
        <source>Edit table</source>
        <translation>编辑表格</translation>
    </message>
    <message>
        <source>%1
alone</source>
        <translation>%1
独自覆盖</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorTable</name>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorText</name>
    <message>
        <source>Paste x, y and radius, with or without a name in front, or under a header that names them.</source>
        <translation>请粘贴 x、y 和半径，前面可带名称，也可带有标明各列的表头。</translation>
    </message>
    <message>
        <source>Row %1 is not a place and a radius of zero or more: %2. On the earth, longitude comes before latitude.</source>
        <translation>第 %1 行不是一个位置加一个非负半径：%2。在地球上，经度在纬度之前。</translation>
    </message>
</context>
<context>
    <name>quadcover::SensorsPanel</name>
    <message>
        <source>Find Redundant Sensors</source>
        <translation>查找冗余传感器</translation>
    </message>
    <message>
        <source>Switch Them Off</source>
        <translation>关闭这些传感器</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Hide the table</source>
        <translation>隐藏表格</translation>
    </message>
    <message>
        <source>Each sensor that is on covers some area alone.</source>
        <translation>每个开启的传感器都有独自覆盖的面积。</translation>
    </message>
    <message>
        <source>Selected: %1. All of them can go together with no loss of coverage.</source>
        <translation>已选择 %1 个。它们可以同时去掉而不损失覆盖。</translation>
    </message>
    <message>
        <source>Each sensor that is on covers some demand alone.</source>
        <translation>每个开启的传感器都独自覆盖了一些需求。</translation>
    </message>
    <message>
        <source>Selected: %1. All of them can go together with no loss of demand.</source>
        <translation>已选：%1。可以全部同时移除而不损失需求。</translation>
    </message>
</context>
<context>
    <name>quadcover::TableView</name>
    <message>
        <source>&amp;Export Table…</source>
        <translation>导出表格(&amp;E)…</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>未导出任何内容</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>quadcover::Tables</name>
    <message>
        <source>Sort This Column &amp;Ascending</source>
        <translation>按此列升序排列(&amp;A)</translation>
    </message>
    <message>
        <source>Sort This Column &amp;Descending</source>
        <translation>按此列降序排列(&amp;D)</translation>
    </message>
</context>
<context>
    <name>quadcover::Terminal</name>
    <message>
        <source>Covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>95% 区间</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>%1 interior, %2 exterior, %3 boundary</source>
        <translation>内部 %1，外部 %2，边界 %3</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Print the covered area of a scene</source>
        <translation>输出场景的覆盖面积</translation>
    </message>
    <message>
        <source>Each sensor&apos;s area, and the area lost if it fails</source>
        <translation>每个传感器的面积，以及它失效时损失的面积</translation>
    </message>
    <message>
        <source>Sensors that can all be switched off with no loss</source>
        <translation>可同时关闭而无损失的传感器</translation>
    </message>
    <message>
        <source>The connected uncovered pieces, largest first</source>
        <translation>连通的未覆盖地块，从大到小</translation>
    </message>
    <message>
        <source>The coverage for each value of this field</source>
        <translation>按此字段的各个取值给出覆盖情况</translation>
    </message>
    <message>
        <source>Report the best time of N runs</source>
        <translation>报告 N 次运行中的最短用时</translation>
    </message>
    <message>
        <source>Print one JSON object with every digit</source>
        <translation>输出一个保留全部位数的 JSON 对象</translation>
    </message>
    <message>
        <source>REGION SENSORS, or PROJECT.qcov</source>
        <translation>区域文件 传感器文件，或 项目.qcov</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Keep the region inside this box</source>
        <translation>只保留此矩形内的区域</translation>
    </message>
    <message>
        <source>Keep the features with this value; may be repeated</source>
        <translation>只保留具有此值的要素；可重复使用</translation>
    </message>
    <message>
        <source>The region&apos;s layer</source>
        <translation>区域所在的图层</translation>
    </message>
    <message>
        <source>The region&apos;s coordinate system, as in EPSG:32632</source>
        <translation>区域的坐标系，如 EPSG:32632</translation>
    </message>
    <message>
        <source>The side of open lines that is land</source>
        <translation>未闭合的线哪一侧是陆地</translation>
    </message>
    <message>
        <source>The way of an edge over 180 degrees long</source>
        <translation>长度超过 180 度的边的走向</translation>
    </message>
    <message>
        <source>One radius for all sensors, as in 500 or 2.5km</source>
        <translation>所有传感器的统一半径，如 500 或 2.5km</translation>
    </message>
    <message>
        <source>The sensors&apos; columns, by heading or number</source>
        <translation>传感器的各列，按列名或列号</translation>
    </message>
    <message>
        <source>The sensors&apos; sheet or layer</source>
        <translation>传感器所在的工作表或图层</translation>
    </message>
    <message>
        <source>The sensors&apos; coordinate system</source>
        <translation>传感器的坐标系</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>小数符号</translation>
    </message>
    <message>
        <source>Of text files, as in windows-1252</source>
        <translation>文本文件的编码，如 windows-1252</translation>
    </message>
    <message>
        <source>Take coordinates and radii as plain numbers</source>
        <translation>把坐标和半径当作普通数值</translation>
    </message>
    <message>
        <source>Refuse an unusable row instead of skipping it</source>
        <translation>遇到无法使用的行时报错，而不是跳过</translation>
    </message>
    <message>
        <source>Of the new sensors, and of old ones without any: 500 or 2.5km</source>
        <translation>新传感器及没有半径的原有传感器的半径：500 或 2.5km</translation>
    </message>
    <message>
        <source>One radius for all the old sensors</source>
        <translation>所有原有传感器的统一半径</translation>
    </message>
    <message>
        <source>Run every method on a scene: area, error and time</source>
        <translation>在场景上运行每种方法：面积、误差和时间</translation>
    </message>
    <message>
        <source>Stop each method after this long</source>
        <translation>每种方法运行这么久后停止</translation>
    </message>
    <message>
        <source>Print one JSON object, with each method&apos;s trace</source>
        <translation>输出一个 JSON 对象，含各方法的收敛过程</translation>
    </message>
    <message>
        <source>Rerun the paper&apos;s experiments into tables and charts</source>
        <translation>重做论文的实验，生成表格和图表</translation>
    </message>
    <message>
        <source>The folder to write to</source>
        <translation>输出文件夹</translation>
    </message>
    <message>
        <source>Fewer trials: about a minute for all</source>
        <translation>减少试验次数：全部约需一分钟</translation>
    </message>
    <message>
        <source>Print the tables as one JSON object</source>
        <translation>把表格输出为一个 JSON 对象</translation>
    </message>
    <message>
        <source>Write results for a GIS, a spreadsheet or LaTeX</source>
        <translation>为 GIS、电子表格或 LaTeX 写出结果</translation>
    </message>
    <message>
        <source>.geojson, .gpkg, .kml, .shp, .csv, .tex or .zip</source>
        <translation>.geojson、.gpkg、.kml、.shp、.csv、.tex 或 .zip</translation>
    </message>
    <message>
        <source>How far an edge may stray from its arc, over the radius</source>
        <translation>线段偏离圆弧的最大距离与半径之比</translation>
    </message>
    <message>
        <source>For results, stop each method after this long</source>
        <translation>导出 results 时，每种方法运行这么久后停止</translation>
    </message>
    <message>
        <source>For zones, the field that they go by</source>
        <translation>导出 zones 时所依据的字段</translation>
    </message>
    <message>
        <source>How much of this region do these sensor disks cover?
Without a subcommand, opens the window.</source>
        <translation>这些传感器圆盘覆盖了区域的多少？
不带子命令时打开窗口。</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>子命令</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>用法</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>显示此帮助</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>显示版本</translation>
    </message>
    <message>
        <source>the result could not be written; is the disk full?</source>
        <translation>无法写出结果；磁盘是否已满？</translation>
    </message>
    <message>
        <source>out of memory; try a smaller --bbox or a larger --epsilon</source>
        <translation>内存不足；请尝试更小的 --bbox 或更大的 --epsilon</translation>
    </message>
    <message>
        <source>Report the areas covered at least 1..K times</source>
        <translation>报告至少被覆盖 1..K 次的面积</translation>
    </message>
    <message>
        <source>The tolerance, from which each method takes its effort</source>
        <translation>容差，各方法据此决定计算量</translation>
    </message>
    <message>
        <source>The epsilon of the sample count (default: --epsilon)</source>
        <translation>样本数公式中的 epsilon（默认：--epsilon）</translation>
    </message>
    <message>
        <source>The factor C of the sample count</source>
        <translation>样本数公式中的系数 C</translation>
    </message>
    <message>
        <source>The least samples in a sampled cell</source>
        <translation>每个采样单元的最少样本数</translation>
    </message>
    <message>
        <source>The most samples in all</source>
        <translation>样本总数的上限</translation>
    </message>
    <message>
        <source>The same seed gives the same result</source>
        <translation>相同的种子给出相同的结果</translation>
    </message>
    <message>
        <source>0 takes every core</source>
        <translation>0 表示使用全部核心</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>此前</translation>
    </message>
    <message>
        <source>Add or move sensors so as to cover the most</source>
        <translation>添加或移动传感器，使覆盖最大</translation>
    </message>
    <message>
        <source>REGION [SENSORS], or PROJECT.qcov</source>
        <translation>区域文件 [传感器文件]，或 项目.qcov</translation>
    </message>
    <message>
        <source>How many sensors to add</source>
        <translation>要添加的传感器数量</translation>
    </message>
    <message>
        <source>Old sensors that may move: names, numbers from 1, or all</source>
        <translation>允许移动的原有传感器：名称、从 1 起的编号或 all</translation>
    </message>
    <message>
        <source>Keep the centres inside the region</source>
        <translation>使圆心位于区域内</translation>
    </message>
    <message>
        <source>Multiplies the search&apos;s work</source>
        <translation>搜索工作量的倍数</translation>
    </message>
    <message>
        <source>Write all sensors, old and new: .csv, .geojson, .gpkg, .kml, .shp</source>
        <translation>写出全部新旧传感器：.csv、.geojson、.gpkg、.kml、.shp</translation>
    </message>
    <message>
        <source>error-time, error, time or multiplicity</source>
        <translation>error-time、error、time 或 multiplicity</translation>
    </message>
    <message>
        <source>For a chart, stop each method after this long</source>
        <translation>绘制图表时，每种方法运行这么久后停止</translation>
    </message>
    <message>
        <source>Shade the zones of this field by their coverage</source>
        <translation>按覆盖率为此字段的各分区着色</translation>
    </message>
    <message>
        <source>Show this box, not the whole scene</source>
        <translation>只显示此矩形，而非整个场景</translation>
    </message>
    <message>
        <source>Of the boundary cells</source>
        <translation>边界单元的着色方式</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>As in 140x100mm, the default, or 7x5in</source>
        <translation>如 140x100mm（默认）或 7x5in</translation>
    </message>
    <message>
        <source>Of a PNG, and of heavy layers</source>
        <translation>用于 PNG 和繁重的图层</translation>
    </message>
    <message>
        <source>In points</source>
        <translation>以磅为单位</translation>
    </message>
    <message>
        <source>A heading over the figure</source>
        <translation>插图上方的标题</translation>
    </message>
    <message>
        <source>No white background</source>
        <translation>不加白色背景</translation>
    </message>
    <message>
        <source>A palette for printing without colour</source>
        <translation>用于黑白打印的配色</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>The radius column&apos;s unit: m, km, ft, yd, mi, nmi</source>
        <translation>半径列的单位：m、km、ft、yd、mi、nmi</translation>
    </message>
    <message>
        <source>In place of REGION: a name, an ISO code or all; may be repeated</source>
        <translation>代替 REGION：名称、ISO 代码或 all；可重复</translation>
    </message>
    <message>
        <source>Keep the sensors with this value; may be repeated</source>
        <translation>保留具有此值的传感器；可重复</translation>
    </message>
    <message>
        <source>Another list of sensors; may be repeated</source>
        <translation>另一份传感器列表；可重复</translation>
    </message>
    <message>
        <source>Take the zones from this file, not the region&apos;s</source>
        <translation>从此文件而非区域文件获取分区</translation>
    </message>
    <message>
        <source>That file&apos;s layer</source>
        <translation>该文件的图层</translation>
    </message>
    <message>
        <source>That file&apos;s coordinate system</source>
        <translation>该文件的坐标系</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>地图显示的内容</translation>
    </message>
    <message>
        <source>In place of a look, as in basemap,grid,region,heatmap,cells,sensors,names</source>
        <translation>代替预设外观，例如 basemap,grid,region,heatmap,cells,sensors,names</translation>
    </message>
    <message>
        <source>Draw a map, a chart or an animation</source>
        <translation>绘制地图、图表或动画</translation>
    </message>
    <message>
        <source>The figure: .svg, .pdf, .png or .gif</source>
        <translation>图形文件：.svg、.pdf、.png 或 .gif</translation>
    </message>
    <message>
        <source>The limits of a chart&apos;s horizontal axis; times are in seconds</source>
        <translation>图表横轴的界限；时间以秒计</translation>
    </message>
    <message>
        <source>The limits of its vertical axis</source>
        <translation>其纵轴的界限</translation>
    </message>
    <message>
        <source>Show this box enlarged in a corner</source>
        <translation>在一角放大显示此框</translation>
    </message>
    <message>
        <source>The method at work: an animation, pages or numbered files</source>
        <translation>方法的运行过程：动画、多页或带编号的文件</translation>
    </message>
    <message>
        <source>Playback in this many frames, not level by level</source>
        <translation>按此帧数回放，而非逐层</translation>
    </message>
    <message>
        <source>A line with the method, epsilon, the seed and the data&apos;s credits</source>
        <translation>加一行，写明方法、epsilon、种子和数据来源</translation>
    </message>
    <message>
        <source>Whose data your files are, for that line</source>
        <translation>你的文件中数据的来源，写入该行</translation>
    </message>
    <message>
        <source>Demand covered</source>
        <translation>已覆盖需求</translation>
    </message>
    <message>
        <source>Demand in the region</source>
        <translation>区域内需求</translation>
    </message>
    <message>
        <source>The only sites at which new sensors may go</source>
        <translation>新传感器仅可布设的站址</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选站址</translation>
    </message>
    <message>
        <source>The columns of its points, by heading or number</source>
        <translation>其各点所在的列，按标题或编号指定</translation>
    </message>
    <message>
        <source>The field or the band that holds its values</source>
        <translation>存放其数值的字段或波段</translation>
    </message>
    <message>
        <source>Its values are for each km2, or each square unit</source>
        <translation>其数值是每 km2 或每平方单位的</translation>
    </message>
    <message>
        <source>They are for whole pixels, whatever the file&apos;s unit says</source>
        <translation>无论文件的单位如何，数值都对应整个像元</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Pass over the candidates of a project</source>
        <translation>忽略项目中的候选站址</translation>
    </message>
    <message>
        <source>How much of the demand, or else of the area, is to be covered</source>
        <translation>要覆盖多少需求（没有需求时为面积）</translation>
    </message>
    <message>
        <source>Write coverage against the number of sensors: .csv, .tex, .svg, .pdf, .png; may be repeated</source>
        <translation>写出覆盖率随传感器数量的变化：.csv、.tex、.svg、.pdf、.png；可重复</translation>
    </message>
    <message>
        <source>Find the fewest new sensors, or the least radius, that reach a target</source>
        <translation>求达到目标所需的最少新传感器或最小半径</translation>
    </message>
    <message>
        <source>New sensors</source>
        <translation>新传感器</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Farthest point</source>
        <translation>最远点</translation>
    </message>
    <message>
        <source>Demand before</source>
        <translation>此前的需求</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>What is to be covered, such as people: a raster, polygons or points; may be repeated</source>
        <translation>要覆盖的对象，如人口：栅格、多边形或点；可重复使用</translation>
    </message>
    <message>
        <source>A value that stands for no data, or none; may be repeated</source>
        <translation>表示无数据的值，或 none；可重复使用</translation>
    </message>
    <message>
        <source>Keep its polygons or rows with this value; may be repeated</source>
        <translation>只保留具有此值的多边形或行；可重复使用</translation>
    </message>
    <message>
        <source>Its rows are square cells of this size, as in 100m or 1km,corner</source>
        <translation>它的各行是此大小的正方形单元格，如 100m 或 1km,corner</translation>
    </message>
</context>
<context>
    <name>quadcover::Tool</name>
    <message>
        <source>Draw a region: pick the polygon tool (P) and click its corners</source>
        <translation>绘制区域：选择多边形工具（P），依次单击各个角点</translation>
    </message>
    <message>
        <source>Now drop a few sensors on it with the disk tool (D)</source>
        <translation>现在用圆盘工具（D）在上面放几个传感器</translation>
    </message>
    <message>
        <source>Add sensors</source>
        <translation>添加传感器</translation>
    </message>
    <message>
        <source>Click to drop a sensor of the current radius, or drag outwards for another radius.</source>
        <translation>单击放置一个当前半径的传感器，或向外拖动以指定其他半径。</translation>
    </message>
    <message>
        <source>Add sensor</source>
        <translation>添加传感器</translation>
    </message>
    <message>
        <source>Click the first corner, double-click or press Enter to finish. Backspace takes a corner back; Esc cancels.</source>
        <translation>单击第一个角点、双击或按 Enter 完成。Backspace 撤回一个角点；Esc 取消。</translation>
    </message>
    <message>
        <source>An outline needs three corners that are not on one line.</source>
        <translation>轮廓需要三个不共线的角点。</translation>
    </message>
    <message>
        <source>A hole must overlap the region.</source>
        <translation>孔洞须与区域重叠。</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>绘制多边形</translation>
    </message>
    <message>
        <source>Click the corners of the region, or of another part of it.</source>
        <translation>依次单击区域（或其另一部分）的各个角点。</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>绘制矩形</translation>
    </message>
    <message>
        <source>Drag from one corner to the opposite one.</source>
        <translation>从一个角拖到对角。</translation>
    </message>
    <message>
        <source>Cut a hole</source>
        <translation>挖孔</translation>
    </message>
    <message>
        <source>Click the corners of a hole in the region, or drag a rectangular one.</source>
        <translation>依次单击区域中孔洞的各个角点，或拖出一个矩形孔洞。</translation>
    </message>
    <message>
        <source>Select and edit</source>
        <translation>选择和编辑</translation>
    </message>
    <message>
        <source>Drag to move this vertex. Click it and press Delete to remove it, or Shift+Delete for its whole outline.</source>
        <translation>拖动以移动此顶点。单击后按 Delete 将其删除，按 Shift+Delete 删除整条轮廓。</translation>
    </message>
    <message>
        <source>Drag or double-click this edge to insert a vertex.</source>
        <translation>拖动或双击此边以插入顶点。</translation>
    </message>
    <message>
        <source>Drag the rim to resize the selected sensors.</source>
        <translation>拖动圆周以调整所选传感器的大小。</translation>
    </message>
    <message>
        <source>Drag to move, or with Ctrl to copy. Shift adds to the selection; a double-click switches off and on.</source>
        <translation>拖动以移动，按住 Ctrl 则复制。Shift 加入选择；双击可关闭或开启。</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>调整大小</translation>
    </message>
    <message>
        <source>Move the map</source>
        <translation>移动地图</translation>
    </message>
    <message>
        <source>Drag to move the map and scroll to zoom. The right button moves it in every tool.</source>
        <translation>拖动以移动地图，滚轮缩放。使用任何工具时都可用右键移动。</translation>
    </message>
    <message>
        <source>Inspect a cell</source>
        <translation>查看单元</translation>
    </message>
    <message>
        <source>Click a cell to see why it has its class and how it got its area.</source>
        <translation>单击一个单元，查看它为何属于该类以及面积如何得出。</translation>
    </message>
    <message>
        <source>Find a place, take a country (B), or draw a region (P)</source>
        <translation>查找地点、选取国家（B）或绘制区域（P）</translation>
    </message>
    <message>
        <source>Take a country or land</source>
        <translation>选取国家或陆地</translation>
    </message>
    <message>
        <source>Click a country to make it the region, or drag a box for the land inside. Shift adds to the region.</source>
        <translation>单击一个国家使其成为区域，或拖出一个框以选取框内的陆地。按住 Shift 可加入区域。</translation>
    </message>
    <message>
        <source>The plane has no countries. Start with File &gt; New on the Earth.</source>
        <translation>平面上没有国家。请从“文件 &gt; 在地球上新建”开始。</translation>
    </message>
    <message>
        <source>That is sea. Click on land, or drag a box around some.</source>
        <translation>那里是海。请单击陆地，或拖框圈住陆地。</translation>
    </message>
    <message>
        <source>Move a polygon</source>
        <translation>移动多边形</translation>
    </message>
    <message>
        <source>Drag a part of the region to move it, with its holes.</source>
        <translation>拖动区域的一部分即可连同其孔洞一起移动。</translation>
    </message>
    <message>
        <source>Drag a sensor or a vertex, or drag a box to select. Scroll to zoom. The right button moves the map, or opens a menu.</source>
        <translation>拖动传感器或顶点，或拖框选择。滚动可缩放。右键可移动地图或打开菜单。</translation>
    </message>
</context>
<context>
    <name>quadcover::WindowHost</name>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
</context>
<context>
    <name>quadcover::ZonesPanel</name>
    <message>
        <source>Zones by</source>
        <translation>分区依据</translation>
    </message>
    <message>
        <source>No zones</source>
        <translation>不分区</translation>
    </message>
    <message>
        <source>(no value)</source>
        <translation>（无值）</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>Area
(km²)</source>
        <translation>面积
(km²)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Bare
(km²)</source>
        <translation>未覆盖
(km²)</translation>
    </message>
    <message>
        <source>Bare</source>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>Choose the field that names the districts.</source>
        <translation>请选择标明各分区名称的字段。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>Take the zones from a file of their own</source>
        <translation>从单独的文件获取分区</translation>
    </message>
    <message>
        <source>Zones come from the fields of a region file with several features, such as districts or countries, or from a file of their own.</source>
        <translation>分区来自含有多个要素（如行政区或国家）的区域文件的字段，或来自单独的文件。</translation>
    </message>
    <message>
        <source>Land
covered</source>
        <translation>土地
覆盖率</translation>
    </message>
    <message>
        <source>People
covered</source>
        <translation>人口
覆盖率</translation>
    </message>
    <message>
        <source>Demand
covered</source>
        <translation>需求
覆盖率</translation>
    </message>
    <message>
        <source>Not
covered</source>
        <translation>未
覆盖</translation>
    </message>
</context>
</TS>
