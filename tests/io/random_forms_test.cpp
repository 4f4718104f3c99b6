// A known scene is saved in a random combination of the forms that people use. It must be read as
// it was, or be refused with the flag that settles the doubt.

#include "core/base/random.h"
#include "core/io/source/own_zip.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace quadcover::test {
namespace {

/// Outline, hole and islet, west of Greenwich and south of the equator.
std::array<Ring, 3> knownRings() {
    return {
        Ring{{-58.8, -34.75}, {-58.2, -34.8}, {-58.15, -34.2}, {-58.5, -34.4}, {-58.75, -34.25}},
        Ring{{-58.6, -34.7}, {-58.6, -34.6}, {-58.45, -34.6}, {-58.45, -34.7}},
        Ring{{-58.1, -34.5}, {-58, -34.5}, {-58.05, -34.4}}};
}

constexpr std::array kKnownDisks{Disk{{-58.7, -34.41}, 4.125}, Disk{{-58.3875, -34.6}, 12.5},
                                 Disk{{-58.05, -34.45}, 7}, Disk{{-58.25, -34.3025}, 20.25}};

class FormPicker {
public:
    explicit FormPicker(std::uint64_t seed) : random_(seed), hasCommas_(chance(3)) {}

    /// The first rows of the tables so far.
    [[nodiscard]] const QByteArray& shown() const { return shown_; }

    QByteArray sensors() {
        addColumn({"Name", "Site", "nombre"},
                  [](const Disk& disk) { return QString("Mast %1").arg(qRound(disk.radius)); });
        addPlaces();
        addRadii();
        for (int count = random_.integer(0, 2); count > 0; --count) {
            addColumn({"R&D", "Radio height (m)", "Accuracy radius (m)", "Coverage (%)",
                       "Elevation", "Radio ID", "Date range", "Error (km)"},
                      [](const Disk&) { return "12"; });
        }
        for (std::size_t i = groups_.size(); i > 1; --i) {
            std::swap(
                groups_[i - 1],
                groups_[static_cast<std::size_t>(random_.integer(0, static_cast<int>(i) - 1))]);
        }
        QList<QStringList> rows(kKnownDisks.size() + 1);
        for (const std::vector<QStringList>& group : groups_) {
            for (const QStringList& column : group) {
                for (qsizetype row = 0; row < rows.size(); ++row) {
                    rows[row] << column[row];
                }
            }
        }
        return saved(std::move(rows));
    }

    QByteArray region() {
        notes_.clear();
        const auto [outline, hole, islet] = knownRings();
        const auto joined = [](const Ring& ring, const char* vertex, const char* between) {
            QStringList vertices;
            for (std::size_t i = 0; i <= ring.size(); ++i) {
                vertices
                    << QString(vertex).arg(ring[i % ring.size()].x).arg(ring[i % ring.size()].y);
            }
            return vertices.join(between);
        };
        const auto filled = [&](const char* form, const char* vertex, const char* between) {
            return QString(form).arg(joined(outline, vertex, between),
                                     joined(hole, vertex, between), joined(islet, vertex, between));
        };
        const QStringList texts{
            filled("MULTIPOLYGON(((%1),(%2)),((%3)))", "%1 %2", ","),
            filled("[[%1], [%2], [%3]]", "(%1, %2)", ", "),
            filled("> a\n%1\n> b\n%2\n> c\n%3\n", "%1\t%2", "\n"),
            filled("%1\nNaN,NaN\n%2\nNaN,NaN\n%3\n", "%1,%2", "\n"),
            filled("{\"type\":\"Polygon\",\"coordinates\":[[%1],[%2]]}\n{\"type\":\"Polygon\","
                   "\"coordinates\":[[%3]]}",
                   "[%1,%2]", ","),
            filled("<kml><Placemark><name>A & "
                   "B</name><Polygon><outerBoundaryIs><LinearRing><coordinates>%1</coordinates></"
                   "LinearRing></outerBoundaryIs>"
                   "<innerBoundaryIs><LinearRing><coordinates>%2</coordinates></LinearRing></"
                   "innerBoundaryIs></Polygon>"
                   "<LinearRing><coordinates>%3</coordinates></LinearRing></Placemark></kml>",
                   "%1,%2,0", chance(2) ? " " : ",")};
        if (chance(3)) {
            return packed(oneOf(texts).toUtf8());
        }
        if (chance(3)) {
            return saved(
                {{"id", "lat", "lon", "shape"},
                 {"1", "-34", "-58",
                  filled("POLYGON((%1),(%2))%3", "%1 %2", ", ").section("))", 0, 0) + "))"},
                 {"2", "-34", "-58", "POLYGON((" + joined(islet, "%1 %2", ", ") + "))"}});
        }
        QList<QStringList> rows{{oneOf({"ring", "Part", "ring_id"}), "Latitude", "Longitude"}};
        int id = 0;
        for (const Ring& ring : {outline, hole, islet}) {
            ++id;
            for (const Point vertex : ring) {
                rows.push_back({QString::number(id), number(vertex.y), number(vertex.x)});
            }
        }
        return saved(std::move(rows));
    }

private:
    bool chance(int oneIn) { return random_.integer(1, oneIn) == 1; }
    QString oneOf(const QStringList& all) {
        return all[random_.integer(0, static_cast<int>(all.size()) - 1)];
    }
    [[nodiscard]] QString number(double value) const {
        return QString::number(value, 'g', 13).replace('.', hasCommas_ ? ',' : '.');
    }

    /// A column that `staysWithLast` is not parted from the one before it.
    void addColumn(const QStringList& headings, const std::function<QString(const Disk&)>& cell,
                   bool staysWithLast = false) {
        QStringList column{oneOf(headings)};
        std::ranges::transform(kKnownDisks, std::back_inserter(column), cell);
        (staysWithLast ? groups_.back() : groups_.emplace_back()).push_back(column);
    }

    void addAxis(int form, double Point::* axis, const QString& name, const QString& side) {
        const auto seconds = [axis](const Disk& disk) {
            return qRound(-3600 * (disk.centre.*axis));
        };
        const auto size = [this, axis](const Disk& disk) { return number(-(disk.centre.*axis)); };
        const auto letter = [side](const Disk&) { return side; };
        if (form == 0) {
            addColumn({name, name.toUpper(), "site_" + name},
                      [&](const Disk& disk) { return number(disk.centre.*axis); });
        } else if (form == 1) {
            addColumn({name}, [&](const Disk& disk) {
                return QString("%1°%2'%3\"%4")
                    .arg(seconds(disk) / 3600)
                    .arg(seconds(disk) / 60 % 60)
                    .arg(seconds(disk) % 60)
                    .arg(side);
            });
        } else if (form == 2) {
            addColumn({name + " (" + side + ')'}, size);
        } else if (form == 3) {
            addColumn({name}, size);
            addColumn({"", "Hemisphere", name + "_dir"}, letter, true);
        } else {
            addColumn({name, name + "_deg"},
                      [&](const Disk& disk) { return QString::number(seconds(disk) / 3600); });
            addColumn(
                {"", "Min", name + "_min"},
                [&](const Disk& disk) { return QString::number(seconds(disk) / 60 % 60); }, true);
            addColumn(
                {"", "Sec", name + "_sec"},
                [&](const Disk& disk) { return QString::number(seconds(disk) % 60); }, true);
            addColumn({"", "Dir", name + "_hem"}, letter, true);
        }
    }

    void addPlaces() {
        const int form = random_.integer(0, 6);
        if (form <= 4) {
            addAxis(form, &Point::x, oneOf({"lon", "Longitude", "lng"}), "W");
            addAxis(form, &Point::y, oneOf({"lat", "Latitude"}), "S");
            return;
        }
        const QString pattern =
            form == 5 ? oneOf({"%2, %1", "(%2, %1)", "%2 %1"}) : "POINT (%1 %2)";
        addColumn({"Coordinates", "Location"},
                  [&](const Disk& disk) { return pattern.arg(disk.centre.x).arg(disk.centre.y); });
    }

    void addRadii() {
        const std::array units{std::pair("m", 1.0), std::pair("km", 1e3),
                               std::pair("miles", 1609.344), std::pair("nautical miles", 1852.0),
                               std::pair("ft", 0.3048)};
        const auto chosen =
            units.at(static_cast<std::size_t>(random_.integer(0, units.size() - 1)));
        const QString unit = chosen.first;
        const bool isDiameter = chance(4);
        const QString name = isDiameter ? "Coverage diameter"
                                        : oneOf({"Radius", "Range", "sensing_radius", "Rayon"});
        const auto value = [&](const Disk& disk) {
            return number(disk.radius * (isDiameter ? 2000 : 1000) / chosen.second);
        };
        const int form = random_.integer(0, 3);
        if (form == 0) {
            addColumn({name + " (" + unit + ')', name + " in " + unit, name + " [" + unit + ']'},
                      value);
        } else if (form == 1) {
            addColumn({name}, [&](const Disk& disk) { return value(disk) + ' ' + unit; });
        } else if (form == 2) {
            addColumn({name}, value);
            addColumn(
                {"unit", name + " units", ""}, [&](const Disk&) { return QString(unit); }, true);
        } else {
            addColumn({name}, value);
            notes_ << oneOf({"All distances in ", "# radius in ", "Units: "}) + unit;
        }
    }

    QByteArray saved(QList<QStringList> rows) {
        if (chance(3)) {
            notes_ << oneOf({"Survey 2024, 12 masts",
                             "# longitude, latitude and radius checked in May", "Sites"});
        }
        for (const QString& note : notes_) {
            rows.prepend({note});
        }
        for (const QStringList& row : rows.mid(0, 4)) {
            shown_ += row.join('|').toUtf8() + '\n';
        }
        if (chance(5)) {
            return workbook(rows);
        }
        const QString separator = oneOf({",", ";", "\t", "|"});
        const bool quotesAll = chance(4);
        QStringList lines;
        for (QStringList& row : rows) {
            for (QString& cell : row) {
                const bool isQuoted =
                    row.size() > 1 && (quotesAll || cell.contains(separator) || cell.contains('"'));
                cell = isQuoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
            }
            lines << row.join(separator);
        }
        const QString text = lines.join(oneOf({"\n", "\r\n", "\n\n"})) + '\n';
        const std::array encodings{QStringEncoder::Utf8, QStringEncoder::Utf16,
                                   QStringEncoder::Latin1};
        return packed(QStringEncoder(encodings.at(static_cast<std::size_t>(random_.integer(0, 2))),
                                     QStringEncoder::Flag::WriteBom)(text));
    }

    QByteArray packed(const QByteArray& bytes) {
        if (chance(5)) {
            return zip({{"README.txt", "Version 1.2"}, {"datos/año", bytes.toStdString()}});
        }
        return chance(5) ? gzipped(bytes) : bytes;
    }

    Random random_;
    bool hasCommas_;
    /// Columns, each from its heading down, in the groups that stay together.
    std::vector<std::vector<QStringList>> groups_;
    QStringList notes_;
    QByteArray shown_;
};

} // namespace

class RandomFormsTest : public QObject {
    Q_OBJECT

private slots:
    void aSceneIsReadAsItWasOrRefusedWithItsFlag() {
        const auto [outline, hole, islet] = knownRings();
        const Coverage known = computeCoverage({Surface::Earth,
                                                {{outline, {hole}}, {islet}},
                                                {kKnownDisks.begin(), kKnownDisks.end()}});
        const Scratch scratch;
        constexpr int kTrials = 1000;
        int refused = 0;
        for (int seed = 0; seed < kTrials; ++seed) {
            FormPicker picker(static_cast<std::uint64_t>(seed));
            const QByteArray sensors = picker.sensors();
            const QByteArray region = picker.region();
            const QByteArray where = "seed " + QByteArray::number(seed) + ":\n" + picker.shown();
            try {
                const LoadedScene loaded =
                    loadScene(scratch.write("region.txt", region),
                              scratch.write("masts.csv", sensors), {.crs = "4326"});
                const Coverage read = computeCoverage(loaded.scene);
                QVERIFY2(loaded.scene.disks.size() == kKnownDisks.size() &&
                             std::abs(read.regionArea / known.regionArea - 1) < 1e-7 &&
                             std::abs(read.coveredArea() / known.coveredArea() - 1) < 1e-7,
                         where);
            } catch (const InputError& error) {
                QVERIFY2(QByteArray(error.what()).contains("--"), QByteArray(error.what() + where));
                ++refused;
            }
        }
        QVERIFY2(refused < kTrials / 50, QByteArray::number(refused));
    }
};

QUADCOVER_SUITE(RandomFormsTest)

} // namespace quadcover::test

#include "random_forms_test.moc"
