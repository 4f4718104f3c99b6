#include "core/io/scene/load_scene.h"
#include "core/io/world/countries.h"
#include "core/io/world/find_place.h"
#include "quadcover/coverage.h"
#include "tests/support/suite.h"

namespace quadcover::test {

class WorldTest : public QObject {
    Q_OBJECT

    static double areaOf(const InputOptions& options) {
        return computeCoverage(loadScene({}, {}, options).scene).regionArea;
    }

private slots:
    void aCountryGoesByAnyOfItsNames() {
        for (const char* name : {"Spain", "spain", "ES", "esp", "España", "espana", "西班牙"}) {
            QCOMPARE(countryNamed(name).name, "Spain");
        }
        QCOMPARE(countryNamed("USA").code, "US");
        QCOMPARE(countryNamed("AU").name, "Australia");
        VERIFY_CONTAINS(messageOf<OptionError>([] { std::ignore = countryNamed("Equador"); }),
                        "nearest are \"Ecuador\"");
        QVERIFY(!messageOf<OptionError>([] { std::ignore = countryNamed(""); }).isEmpty());
    }

    void aSharedNameIsRefusedAndFindsAllWhoShareIt() {
        for (const auto& [name, first, second] : {std::tuple("Congo", "CG", "CD"),
                                                  {"刚果", "CG", "CD"},
                                                  {"korea", "KR", "KP"},
                                                  {"Corea", "KR", "KP"},
                                                  {"Virgin Islands", "VI", "VG"}}) {
            const std::string typed = name;
            const QString refusal =
                messageOf<InputError>([&] { std::ignore = countryNamed(typed); });
            VERIFY_CONTAINS(refusal, QString("(%1)").arg(first));
            VERIFY_CONTAINS(refusal, QString("(%1)").arg(second));
            const std::vector<Place> places = findPlaces(name, 8);
            QCOMPARE(places.at(0).country->code, first);
            QCOMPARE(places.at(1).country->code, second);
        }
    }

    /// So "Guinea", "Sudan", "Niger" and "Samoa" need no question.
    void everyOtherNameAndCodeIsOneCountrys() {
        for (const Country& country : builtInWorld().countries) {
            std::vector<std::string> names = country.allNames();
            names.insert(names.end(), {country.code, country.longCode});
            for (const std::string& name : names) {
                QVERIFY2(name.empty() || name == "Congo" || &countryNamed(name) == &country,
                         name.c_str());
            }
        }
    }

    /// The published areas differ from the map's by its generalised coasts.
    void countriesHaveTheirAreas() {
        VERIFY_RELATIVE(areaOf({.countries = {"Bolivia"}}), 1'098'581, 0.02);
        VERIFY_RELATIVE(areaOf({.countries = {"Fiji"}}), 18'274, 0.05);
        VERIFY_RELATIVE(areaOf({.countries = {"Russia"}}), 17'098'246, 0.02);
        VERIFY_RELATIVE(areaOf({.countries = {"Antarctica"}}), 12'300'000, 0.02);
        VERIFY_RELATIVE(areaOf({.countries = {"ES", "PT", "Spain"}}),
                        areaOf({.countries = {"ES"}}) + areaOf({.countries = {"PT"}}), 1e-7);
    }

    void everyCountryIsARegionOrSaysWhyNot() {
        QStringList refused;
        for (const Country& country : builtInWorld().countries) {
            QCOMPARE(&countryNamed(country.name), &country);
            const QString refusal = messageOf<InputError>([&] {
                QVERIFY(loadScene({}, {}, {.countries = {country.name}}).warnings.empty());
            });
            if (!refusal.isEmpty()) {
                VERIFY_CONTAINS(refusal, "too small");
                refused << country.name.c_str();
            }
        }
        QCOMPARE(refused, QStringList{"Vatican"});
    }

    void theLandInABoxHasNoBorders() {
        const LoadedScene hispaniola = loadScene({}, {},
                                                 {.window = Box{{-72.5, 18.7}, {-71, 19.3}},
                                                  .keepsDistricts = true,
                                                  .countries = {"all"}});
        QCOMPARE(hispaniola.scene.region.size(), 1U);
        QCOMPARE(hispaniola.districts.all.size(), 2U);
        VERIFY_CONTAINS(messageOf<InputError>([] {
                            std::ignore =
                                areaOf({.window = Box{{-40, 20}, {-39, 21}}, .countries = {"all"}});
                        }),
                        "none of its land");
    }

    void aPlaceLiesInItsCountry() {
        const auto nameAt = [](Point place) {
            return countryAt(place) != nullptr ? countryAt(place)->name : "sea";
        };
        QCOMPARE(nameAt({28.2, -29.6}), "Lesotho");
        QCOMPARE(nameAt({-175, 67}), "Russia");
        QCOMPARE(nameAt({185, 67}), "Russia");
        QCOMPARE(nameAt({10, -89}), "Antarctica");
        QCOMPARE(nameAt({-30, 30}), "sea");
        QCOMPARE(
            countryOfMost(std::array<Point, 4>{{{-78.5, -0.2}, {-79, -2.9}, {-30, 30}, {2, 48}}})
                ->name,
            "Ecuador");
        QCOMPARE(countryOfMost(std::array<Point, 3>{{{-78.5, -0.2}, {10, 51}, {2, 48}}}), nullptr);
    }

    void placesAreFoundAsTheyAreTyped() {
        QVERIFY(findPlaces("ecu", 5).at(0).isCountry);
        QCOMPARE(findPlaces("sao paulo", 5).at(0).name, "São Paulo");
        QCOMPARE(findPlaces("Cuenca", 5).at(0).country->code, "EC");
        QCOMPARE(findPlaces("Cuenca, Spain", 5).at(0).country->code, "ES");
        QVERIFY(findPlaces("France", 1).at(0).bounds.width() < 20);
        QVERIFY(findPlaces("xyzzy", 5).empty());
        QVERIFY(findPlaces(" ,", 5).empty());
    }

    void twoNumbersAreLatitudeAndLongitude() {
        const std::vector<Place> either = findPlaces("-0.25, -78.5", 5);
        QCOMPARE(either.size(), 2U);
        QCOMPARE(either[0].country->name, "Ecuador");
        for (const char* typed : {"139.5 35.75", "139.5E 35.75N", "35°45'N 139°30'E"}) {
            const std::vector<Place> places = findPlaces(typed, 5);
            QCOMPARE(places.size(), 1U);
            VERIFY_NEAR(places[0].bounds.centre().x, 139.5, 1e-9);
        }
        QVERIFY(findPlaces("100, 100", 5).empty());
    }
};

QUADCOVER_SUITE(WorldTest)

} // namespace quadcover::test

#include "world_test.moc"
