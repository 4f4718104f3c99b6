#include "core/io/examples/examples.h"
#include "core/io/world/countries.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/figures/map_figure.h"
#include "ui/files/file_controller.h"
#include "ui/files/import/import_dialog.h"
#include "ui/map/layers/label_anchor.h"
#include "ui/map/layers/labels.h"
#include "ui/panels/place_finder.h"

#include <QPushButton>

namespace quadcover::test {

class WorldMapTest : public QObject {
    Q_OBJECT

    static void goTo(Driver& user, const QString& place) {
        user.key(Qt::Key_F, Qt::ControlModifier);
        Driver::type(user.find<PlaceFinder>(), place);
        Driver::waitFor([&] { return !user.find<PlaceFinder>().isBusy(); });
        user.settle();
    }

    /// Of the basemap alone, without its labels.
    static QRgb basemapAt(Point lonLat, const MapProjection& projection) {
        Picture picture;
        picture.scene.reproject({Surface::Earth}, projection);
        const Camera camera{
            projection.toMap(lonLat), projection.chartCentre() ? 3000.0 : 30.0, {40, 40}};
        QImage image = blankImage(camera);
        QPainter painter(&image);
        Rasters rasters;
        allLayers().front()->paint({painter, camera, picture, rasters, {}, &image});
        return image.pixel(20, 20);
    }

private slots:
    /// The charts around Madrid and Buenos Aires have land at their antipodes.
    void seaLandAndLakesAreWhereTheyAre() {
        for (const MapProjection& map :
             {MapProjection::forRegion(Surface::Earth, {}), MapProjection::around({-3.7, 40.4}),
              MapProjection::around({-58, -34})}) {
            QCOMPARE(basemapAt({-50, -10}, map), Theme::light().land.rgb());
            QCOMPARE(basemapAt({20, -80}, map), Theme::light().land.rgb());
            QCOMPARE(basemapAt({-178, 67}, map), Theme::light().land.rgb());
            QCOMPARE(basemapAt({-30, 10}, map), Theme::light().sea.rgb());
            QCOMPARE(basemapAt({-87.5, 47.7}, map), Theme::light().sea.rgb());
        }
    }

    void aFigureNamesTheNeighbours() {
        const Content ecuador = contentOf({{Surface::Earth, countryNamed("EC").land}}, {});
        MapFigure map(
            {stillPicture(ecuador, {}, RunDetail::None), layersNamed({"basemap", "region"}), {}},
            {});
        const QByteArray svg = figureBytes(FigureFormat::Svg, {{}, map.painting()});
        QVERIFY(svg.contains("COLOMBIA"));
        QVERIFY(svg.contains("Quito"));
        QVERIFY(!svg.contains("<image"));
    }

    void aNameGoesDeepInsideWhatIsSeen() {
        const RingSet ell(Region{{{{0, 0}, {100, 0}, {100, 4}, {30, 4}, {30, 30}, {0, 30}}}});
        const Camera whole{{50, 15}, 8, {900, 400}};
        const Point anchor =
            whole.toMap(labelAnchor(ell, whole, 16).value_or(LabelAnchor()).centre);
        QVERIFY((Box{{10, 5}, {20, 25}}.contains(anchor)));
        const Camera tail{{80, 2}, 20, {400, 400}};
        QVERIFY((Box{{70, 1}, {90, 3}}.contains(
            tail.toMap(labelAnchor(ell, tail, 16).value_or(LabelAnchor()).centre))));
        QVERIFY(!labelAnchor(ell, {{50, 15}, 0.1, {900, 400}}, 16));
    }

    void labelsDoNotCollide() {
        const Camera camera{{}, 1, {600, 400}};
        const Picture picture;
        QImage image = blankImage(camera);
        QPainter painter(&image);
        Rasters rasters;
        const PaintContext context{painter, camera, picture, rasters};
        Labels labels(context, false);
        const Label label{"Somewhere", Qt::black};
        QVERIFY(labels.placeAt(label, {300, 200}));
        QVERIFY(!labels.placeAt(label, {330, 205}));
        QVERIFY(!labels.placeBeside(label, {300, 200}));
        QVERIFY(!labels.placeAt(label, {595, 100}));
        QVERIFY(labels.placeBeside(label, {590, 100}));
    }

    void enterDoesNotChooseAmongCountriesOfOneName() {
        Driver user(Content{Surface::Earth});
        goTo(user, "Congo");
        QCOMPARE(user.find<PlaceFinder>().text(), "Congo");
    }

    void aFoundCountryBecomesTheRegionWithOneClick() {
        Driver user(Content{Surface::Earth});
        goTo(user, "cuenca");
        QVERIFY(QLineF(user.at({-79, -2.9}), user.canvas.camera().screen().center()).length() < 10);
        QVERIFY(user.canvas.toolContext().radius() < 50);
        VERIFY_CONTAINS(user.find<QPushButton>("country-offer").text(), "Ecuador");
        user.find<QPushButton>("country-offer").click();
        VERIFY_RELATIVE(user.exact().regionArea, 255'021, 1e-5);
        QVERIFY(user.find<QPushButton>("country-offer").isHidden());
        user.document.history().undo();
        QVERIFY(user.document.region().empty());
    }

    void aFarPlaceHasNorthUpAndFitComesBack() {
        Driver user(loadExample("caribbean").scene);
        const MapProjection own = user.model.projection();
        const double estimate = user.model.analysis().chosen()->coverage.coveredArea();
        goTo(user, "90, 0");
        QVERIFY(QLineF(user.at({0, 90}), user.canvas.camera().screen().center()).length() < 10);
        goTo(user, "Tokyo");
        QVERIFY(!user.model.planning().spotlight().views().empty());
        user.settle();
        QCOMPARE(user.model.analysis().chosen()->coverage.coveredArea(), estimate);
        VERIFY_NEAR(user.at({139.69, 35.5}).x(), user.at({139.69, 36}).x(), 1);
        QVERIFY(user.at({139.69, 36}).y() < user.at({139.69, 35.5}).y());
        user.key(Qt::Key_F);
        QVERIFY(user.model.projection() == own);
        for (int i = 0; i < 30; ++i) {
            user.scroll(user.canvas.camera().screen().center(), -1);
        }
        QCOMPARE(user.model.projection().kind(), MapProjection::Kind::World);
    }

    void theLandToolTakesACountryOrABox() {
        Driver user(Content{Surface::Earth});
        user.key(Qt::Key_B);
        user.click({-64, -17});
        const double bolivia = user.exact().regionArea;
        VERIFY_RELATIVE(bolivia, 1.09e6, 0.02);
        user.press({-59, -22}, Qt::ShiftModifier);
        user.release({-59, -22});
        QVERIFY(user.exact().regionArea > bolivia + 3.9e5);
        user.drag({-66, -18}, {-62, -15});
        user.settle();
        QCOMPARE(user.document.region().size(), 1U);
        VERIFY_NEAR(boundsOf(user.document.region()).width(), 4, 0.1);
    }

    void drawingDoesNotMoveTheView_data() {
        QTest::addColumn<int>("notches");
        QTest::newRow("on the world map") << 0;
        QTest::newRow("close by") << 14;
    }

    void drawingDoesNotMoveTheView() {
        const QFETCH(int, notches);
        Driver user(Content{Surface::Earth});
        const QPointF pointer = user.at({15, 60});
        for (int i = 0; i < notches; ++i) {
            user.scroll(pointer, 1);
        }
        QVERIFY(QLineF(user.at({15, 60}), pointer).length() < 0.5);
        QCOMPARE(user.model.projection().chartCentre().has_value(), notches > 0);
        const Camera before = user.canvas.camera();
        user.key(Qt::Key_P);
        for (const QPointF offset : {QPointF(0, 0), QPointF(60, 0), QPointF(30, 50)}) {
            user.click(user.canvas.toolContext().toScene(pointer + offset));
        }
        user.key(Qt::Key_Return);
        user.settle();
        QCOMPARE(user.document.region().size(), 1U);
        QCOMPARE(user.canvas.camera().scale, before.scale);
        QCOMPARE(user.canvas.camera().centre, before.centre);
    }

    void aListAloneIsShownWithAnOfferOfItsCountry() {
        const Scratch scratch;
        Driver user;
        QVERIFY(user.window.workspace().files.replaceWith(contentOf(loadExample("caribbean"), {})));
        user.window.workspace().files.open(
            {scratch.write("a.csv", "lon,lat,radius_km\n-3.7,40.4,50\n-6,37.4,50\n").c_str()});
        Driver::waitFor([&] {
            return user.window.findChild<ImportDialog*>() != nullptr &&
                   !user.find<ImportDialog>().isBusy();
        });
        QVERIFY(!user.find<QCheckBox>("keep-region").isChecked());
        user.find<ImportDialog>().accept();
        Driver::waitFor([&] { return user.document.sensors().size() == 2; });
        user.settle();
        QVERIFY(user.canvas.camera().screen().contains(user.at({-6, 37.4})));
        VERIFY_CONTAINS(user.find<QPushButton>("country-offer").text(), "Spain");
        user.find<QPushButton>("country-offer").click();
        VERIFY_RELATIVE(user.exact().coveredArea(), 5000 * std::numbers::pi, 1e-4);
    }
};

QUADCOVER_SUITE(WorldMapTest)

} // namespace quadcover::test

#include "world_map_test.moc"
