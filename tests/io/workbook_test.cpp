#include "core/io/demand/load_demand.h"
#include "core/io/formats/decoders.h"
#include "core/io/source/own_zip.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

constexpr const char* kRelations =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

std::string relationship(const char* id, const char* type, const char* target) {
    return QString("<Relationship Id='%1' Type='%2%3' Target='%4'/>")
        .arg(id, kRelations, type, target)
        .toStdString();
}

/// No part has its usual name. Style 1 has the format `code`, which may be a built-in one's number.
Archive xlsxParts(const std::string& rows, const QString& code = "0",
                  const std::string& settings = {}, const std::string& merged = {}) {
    const bool isBuiltIn = code.toInt() > 0;
    return {
        {"[Content_Types].xml", "<Types><Override ContentType='application/vnd.openxmlformats-"
                                "officedocument.spreadsheetml.worksheet+xml'/></Types>"},
        {"_rels/.rels", "<Relationships>" + relationship("a", "officeDocument", "/b/book2.xml") +
                            "</Relationships>"},
        {"b/book2.xml", "<workbook>" + settings +
                            "<sheets><sheet name='Masts' r:id='s'/><sheet name='Macros' r:id=''/>"
                            "</sheets></workbook>"},
        {"b/_rels/book2.xml.rels",
         "<Relationships>" + relationship("s", "worksheet", "../sheet%201.xml") +
             relationship("t", "sharedStrings", "./texts.xml") +
             relationship("u", "styles", "/looks.xml") + "</Relationships>"},
        {"b/Texts.XML", "<sst><si><t>lon</t></si><si><t>lat</t></si><si><r><t>radius</t></r><r>"
                        "<t>_km</t></r></si><si><t>a_x0009_b_x000D__x005F_x0041_</t></si></sst>"},
        {"looks.xml",
         QString(R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="%1"/></numFmts>)"
                 "<cellXfs><xf numFmtId='0'/><xf numFmtId='%2'/></cellXfs></styleSheet>")
             .arg(code.toHtmlEscaped(), isBuiltIn ? code : "164")
             .toStdString()},
        {"sheet 1.xml",
         "<worksheet><sheetData>" + rows + "</sheetData>" + merged + "</worksheet>"}};
}

constexpr const char* kXlsxHeader =
    "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>";

std::string xlsxMast(const std::string& radiusCell) {
    return "<row><c><v>7.5</v></c><c><v>45.5</v></c>" + radiusCell + "</row>";
}

/// The cell style "child" inherits the data style "N" from styles.xml.
Archive odsParts(const std::string& rows, const std::string& dataStyles = {}) {
    return {
        {"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
        {"styles.xml", "<office:document-styles><office:styles>" + dataStyles +
                           "<style:style style:name='base' style:family='table-cell' "
                           "style:data-style-name='N'/></office:styles></office:document-styles>"},
        {"content.xml",
         "<office:document-content><office:automatic-styles><style:style style:name='child' "
         "style:family='table-cell' style:parent-style-name='base'/></office:automatic-styles>"
         "<table:table table:name='Masts'>" +
             rows + "</table:table></office:document-content>"}};
}

std::string odsNumber(double value, const std::string& more = {}) {
    return "<table:table-cell office:value-type='float' office:value='" + toText(value) + "' " +
           more + "/>";
}

std::string odsText(const std::string& text) {
    return "<table:table-cell office:value-type='string'><text:p>" + text +
           "</text:p></table:table-cell>";
}

std::string odsRow(const std::string& cells) {
    return "<table:table-row>" + cells + "</table:table-row>";
}

std::vector<DataLayer> sheetsOf(const Archive& parts) {
    const InputOptions options;
    Warnings warnings;
    return decodeFile({"book", zip(parts).toStdString()},
                      {{options, warnings}, DecodeRequest::Purpose::Sensors})
        .layers;
}

/// The first cell's text, with its unit, or with "!" if it is no length.
QString firstCellOf(const Archive& parts) {
    TableRow row;
    sheetsOf(parts).at(0).cuts.at(0)()->next(row);
    const TableCell& cell = row[0];
    return QString::fromStdString(
        cell.text + (cell.unit != nullptr ? ' ' + std::string(cell.unit->symbol) : "") +
        (cell.isOtherQuantity ? "!" : ""));
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path district_ = scratch_.write("district.geojson", kDistrict);

    [[nodiscard]] LoadedScene withSensors(const Archive& parts,
                                          const InputOptions& options = {}) const {
        return loadScene(district_, scratch_.write("masts", zip(parts)), options);
    }

    [[nodiscard]] double demandIn(const Archive& parts, const char* field) const {
        LoadedScene loaded = loadScene(district_, {});
        loadDemand(loaded, {scratch_.write("demand", zip(parts))}, {.field = field}, {});
        return loaded.account.demand.value_or(DemandAccount()).inRegion;
    }

    static std::vector<double> radiiOf(const LoadedScene& loaded) {
        std::vector<double> radii;
        std::ranges::transform(loaded.scene.disks, std::back_inserter(radii), &Disk::radius);
        return radii;
    }

    /// 900 is merged over three rows, of which the second still holds what it did before.
    static std::array<Archive, 2> mergedBooks() {
        const std::string place = odsNumber(7.5) + odsNumber(45.5);
        return {
            xlsxParts(kXlsxHeader + xlsxMast("<c><v>900</v></c>") + xlsxMast("<c><v>5</v></c>") +
                          xlsxMast("") + xlsxMast("<c><v>100</v></c>"),
                      "0", {}, "<mergeCells><mergeCell ref='C2:C4'/></mergeCells>"),
            odsParts(
                odsRow(odsText("lon") + odsText("lat") + odsText("radius_km")) +
                odsRow(place + odsNumber(900, "table:number-rows-spanned='3'")) +
                odsRow(place +
                       "<table:covered-table-cell office:value-type='float' office:value='5'/>") +
                odsRow(place + "<table:covered-table-cell/>") + odsRow(place + odsNumber(100)))};
    }

private slots:
    void partsAreFoundByTheirRelationships() {
        Archive parts = xlsxParts(kXlsxHeader + xlsxMast("<c><v>4</v></c>"));
        const LoadedScene loaded = withSensors(parts);
        QVERIFY(loaded.scene.disks == (std::vector<Disk>{{{7.5, 45.5}, 4}}));
        QCOMPARE(warningsOf(loaded), "");
        const auto refusal = [&] {
            return messageOf<InputError>([&] { std::ignore = withSensors(parts); });
        };
        parts.erase("b/Texts.XML");
        VERIFY_CONTAINS(refusal(), "line 1: a cell refers to a text that the workbook lacks");
        parts.erase("sheet 1.xml");
        VERIFY_CONTAINS(refusal(), "lacks its part");
    }

    void escapedCharactersComeBack() {
        QCOMPARE(firstCellOf(xlsxParts("<row><c t='s'><v>3</v></c></row>")), "a\tb_x0041_");
        QCOMPARE(firstCellOf(odsParts(odsRow(odsText("a <text:s text:c='2'/>b")))), "a   b");
    }

    void anExcelFormatSaysWhatANumberMeans_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("read");
        const auto row = [](const char* code, double value, const char* read) {
            QTest::addRow("%s of %g", code, value) << code << value << read;
        };
        row(R"(0.0,"km")", 4000, "4 km");
        row(R"(#,##0.0,\ \k\m)", 4000, "4 km");
        row("0.0 km", 4, "4 km");
        row(R"(General" mi")", 4, "4 mi");
        row("0 [$km-407]", 4, "4 km");
        row(R"([>=1000]0.0,"km";0" m")", 4000, "4 km");
        row(R"([>=1000]0.0,"km";0" m")", 400, "400 m");
        row(R"(#,##0,"k")", 4000, "4000");
        row("0.0E+00", 4000, "4000");
        row(R"(_(* #,##0_);[Red]_(* \(#,##0\);_(* "-"_);_(@_))", -12, "-12");
        row(R"("$"#,##0.00)", 1234.5, "1234.5!");
        row("#,##0.00 €", 1234.5, "1234.5!");
        row("[$CHF-807] 0", 12, "12!");
        row("44", 12, "12!");
        row(R"(0" Einwohner")", 12, "12!");
        row(R"(0" km²")", 12, "12!");
        row("0%", 0.25, "25%");
        row(R"(0.0"°")", -3.7, "-3.7");
        row(R"(0.0"°W")", 3.7, "3.7°W");
        row(R"("S "0.0\°)", 3.7, "3.7°S");
        row(R"(0.0"°E";0.0"°W")", -3.7, "3.7°W");
        row(R"(0.0"°W";0.0"°E")", -3.7, "3.7°E");
        row(R"(0.0"°E")", -3.7, "-3.7°");
        row(R"([h]\°mm\'ss"''W")", 45.11 / 24, "45°06'36\"W");
        row("[h]:mm:ss", -3.7 / 24, "-03:42:00");
        row(R"(00\°00\'00\")", 450636, "45°06'36.00000000\"");
        row("yyyy-mm-dd hh:mm:ss.000", 43832.5, "2020-01-02T12:00:00");
        row("mmmm", 43832, "2020-01-02");
        row("31", 43832, "2020-01-02");
        row("14", 1, "1900-01-01");
    }

    void anExcelFormatSaysWhatANumberMeans() {
        const QFETCH(QString, code);
        const QFETCH(double, value);
        QTEST(firstCellOf(xlsxParts("<row><c s='1'><v>" + toText(value) + "</v></c></row>", code)),
              "read");
    }

    void datesMayCountFrom1904() {
        QCOMPARE(firstCellOf(xlsxParts("<row><c s='1'><v>42370</v></c></row>", "14",
                                       "<workbookPr date1904='true'/>")),
                 "2020-01-02");
    }

    void anOdsStyleSaysWhatANumberMeans() {
        const auto read = [](const std::string& cell, const std::string& styles) {
            return firstCellOf(odsParts(
                "<table:table-column table:default-cell-style-name='child'/>" + odsRow(cell),
                styles));
        };
        const std::string lengths =
            R"xml(<number:number-style style:name="far"><number:number number:display-factor="1000"/>
            <number:text> km</number:text></number:number-style>
            <number:number-style style:name="N"><number:number/><number:text> m</number:text>
            <style:map style:condition="value()&gt;=1000" style:apply-style-name="far"/>
            </number:number-style>)xml";
        QCOMPARE(read(odsNumber(4000), lengths), "4 km");
        QCOMPARE(read(odsNumber(400), lengths), "400 m");
        QCOMPARE(read(odsNumber(4000, "table:style-name='Default'"), lengths), "4000");
        QCOMPARE(read(odsNumber(3.7), R"(<number:number-style style:name="N"><number:number/>
                      <number:text>°W</number:text></number:number-style>)"),
                 "3.7°W");
        const auto typed = [](const std::string& attributes, const std::string& shown) {
            return "<table:table-cell " + attributes + "><text:p>" + shown +
                   "</text:p></table:table-cell>";
        };
        QCOMPARE(read(typed("office:value-type='currency' office:value='1234.5'", "1.235 €"), ""),
                 "1234.5!");
        QCOMPARE(read(typed("office:value-type='percentage' office:value='0.255'", "26%"), ""),
                 "25.5%");
        QCOMPARE(
            read(typed("office:value-type='time' office:time-value='PT45H06M36S'", "21:06"), ""),
            "45:06:36");
        QCOMPARE(read(typed("table:formula='of:=1/0' office:value-type='float' office:value='0'",
                            "#DIV/0!"),
                      ""),
                 "#DIV/0!");
    }

    void aHemisphereInAFormatTurnsThePlaceWest() {
        const LoadedScene loaded = withSensors(xlsxParts(
            kXlsxHeader +
                std::string("<row><c s='1'><v>3.75</v></c><c><v>40</v></c><c><v>4</v></c></row>"),
            R"(0.0"°W")"));
        QVERIFY(loaded.scene.disks == (std::vector<Disk>{{{-3.75, 40}, 4}}));
    }

    void moneyIsADemandButNoRadius() {
        const Archive parts =
            xlsxParts(kXlsxHeader + xlsxMast("<c s='1'><v>1234.5</v></c>"), R"("$"#,##0.00)");
        QCOMPARE(demandIn(parts, "radius_km"), 1234.5);
        VERIFY_CONTAINS(messageOf<InputError>([&] { std::ignore = withSensors(parts); }),
                        "other than a length");
    }

    void aFormulaThatWasNeverCalculatedIsNoZero() {
        const std::string pending = "<calcPr fullCalcOnLoad='1'/>";
        const auto load = [&](const char* first, const char* second, const std::string& settings) {
            return withSensors(
                xlsxParts(kXlsxHeader + xlsxMast(first) + xlsxMast(second), "0", settings));
        };
        const char* zero = "<c><f>4*1</f><v>0</v></c>";
        for (const char* cell : {zero, "<c><f>4*1</f><v/></c>", "<c><f t='shared' si='0'/></c>"}) {
            const LoadedScene loaded = load(cell, "<c><v>7</v></c>", pending);
            QCOMPARE(radiiOf(loaded), std::vector{7.0});
            VERIFY_CONTAINS(warningsOf(loaded), "no value: 1 in all, the first on line 2");
        }
        // A zero is a result where no calculation is asked for, or where other results stand.
        for (const LoadedScene& loaded : {load(zero, "<c><v>7</v></c>", ""),
                                          load(zero, "<c><f>7*1</f><v>7</v></c>", pending)}) {
            QCOMPARE(radiiOf(loaded), (std::vector{0.0, 7.0}));
            QVERIFY(!warningsOf(loaded).contains("formula"));
        }
        VERIFY_CONTAINS(
            firstCellOf(odsParts(odsRow("<table:table-cell table:formula='of:=4*1'/>"))),
            "=4*1 (formula never calculated)");
    }

    void aMergedRadiusIsThatOfEachRow() {
        for (const Archive& parts : mergedBooks()) {
            QCOMPARE(radiiOf(withSensors(parts)), (std::vector{900.0, 900.0, 900.0, 100.0}));
        }
    }

    void aMergedCountIsCountedOnce() {
        for (const Archive& parts : mergedBooks()) {
            QCOMPARE(demandIn(parts, "radius_km"), 1000.0);
        }
    }

    void aMergedOperatorIsThatOfEachRow() {
        const std::string place = odsText("7°30'00\"E") + odsText("45°30'00\"N");
        const Archive parts = odsParts(
            odsRow(odsText("operator") + odsText("lon") + odsText("lat")) +
            odsRow("<table:table-cell table:number-rows-spanned='2'><text:p>Alfa</text:p>"
                   "</table:table-cell>" +
                   place) +
            odsRow("<table:covered-table-cell/>" + place) + odsRow(odsText("Beta") + place));
        QCOMPARE(withSensors(parts, {.sensorsWhere = {{"operator", "Alfa"}}, .radius = "1km"})
                     .scene.disks.size(),
                 2U);
    }

    void aFlatOdsFileIsAWorkbook() {
        const std::string flat =
            "<office:document office:mimetype=\"application/vnd.oasis.opendocument.spreadsheet\">"
            "<table:table>" +
            odsRow(odsText("lon") + odsText("lat") + odsText("radius_km")) +
            odsRow(odsNumber(7.5) + odsNumber(45.5) + odsNumber(4)) +
            "</table:table></office:document>";
        QCOMPARE(radiiOf(loadScene(district_, scratch_.write("a.fods", flat.c_str()))),
                 std::vector{4.0});
    }

    void theCopyOfALinkedFileIsNoSheet() {
        const std::string row = odsRow(odsNumber(1));
        const std::vector<DataLayer> sheets = sheetsOf(odsParts(
            row + R"(</table:table><table:dde-links><table:table>)" + row +
            R"(</table:table></table:dde-links><table:table table:name="'file:///a.ods'#A">)" +
            row));
        QCOMPARE(sheets.size(), 1U);
        QCOMPARE(sheets[0].name, "Masts");
    }
};

QUADCOVER_SUITE(WorkbookTest)

} // namespace quadcover::test

#include "workbook_test.moc"
