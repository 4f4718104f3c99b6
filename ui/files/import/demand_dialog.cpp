#include "ui/files/import/demand_dialog.h"

#include "core/io/demand/load_demand.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace quadcover {

DemandDialog::DemandDialog(std::filesystem::path file, const DemandOptions& options, Snapshot scene,
                           QWidget* parent)
    : QDialog(parent), file_(std::move(file)), options_(options), scene_(std::move(scene)),
      account_(plainLabel()) {
    setWindowTitle(tr("Add a demand"));
    field_->setObjectName("demand-field");
    reading_->setObjectName("demand-reading");
    account_->setObjectName("demand-account");
    account_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    account_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    const QString asDensity = scene_.projection.isEarth() ? tr("A density for each km²")
                                                          : tr("A density for each square unit");
    reading_->addItems({tr("As the file says"), tr("Counts"), asDensity});
    reading_->setCurrentIndex(options.isDensity ? 1 + static_cast<int>(*options.isDensity) : 0);
    auto* form = new QFormLayout;
    const auto addRow = [&](const QString& name, QWidget* control, const QString& flag) {
        auto* label = new QLabel(name);
        label->setBuddy(control);
        form->addRow(label, control);
        names_.add(flag, {label});
        return label;
    };
    addRow(tr("Field"), field_, "--demand-field");
    QLabel* values = addRow(tr("Values"), reading_, "--counts");
    names_.add("--density", {values}, asDensity);
    names_.add("--counts", {values}, tr("Counts"));
    for (const auto& [edit, text] : {std::pair(layer_, &options_.layer), {crs_, &options_.crs}}) {
        edit->setText(QString::fromStdString(*text));
        edit->setPlaceholderText(tr("As the file says"));
        connect(edit, &QLineEdit::editingFinished, this, [this, edit = edit, text = text] {
            if (const std::string typed = edit->text().trimmed().toStdString();
                std::exchange(*text, typed) != typed) {
                read();
            }
        });
    }
    addRow(tr("Layer"), layer_, "--demand-layer");
    addRow(tr("Coordinate system"), crs_, "--demand-crs");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    use_ = buttons->addButton(tr("Use It"), QDialogButtonBox::AcceptRole);
    use_->setObjectName("demand-use");
    auto* column = new QVBoxLayout(this);
    column->addLayout(form);
    column->addWidget(scrolling(account_), 1);
    column->addWidget(buttons);
    resize(84 * fontMetrics().averageCharWidth(), 22 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(field_, &QComboBox::activated, this, [this] {
        options_.field = field_->currentData().toString().toStdString();
        read();
    });
    connect(reading_, &QComboBox::activated, this, [this](int index) {
        options_.isDensity = index > 0 ? std::optional(index == 2) : std::nullopt;
        read();
    });
    connect(&job_, &LatestJob::failed, this,
            [this](const QString& reason) { tell({reason}, false); });
    read();
}

void DemandDialog::read() {
    tell({tr("Reading…")}, false);
    job_.start([this, file = file_, options = options_,
                scene = scene_](const std::stop_token& stop) -> LatestJob::Delivery {
        LoadedScene loaded{{scene.projection.surface(), scene.region->repaired().region}};
        try {
            const std::vector<std::string> fields =
                loadDemand(loaded, file, options, {.planar = !scene.projection.isEarth()}, {stop});
            return [this, loaded, fields] {
                outcome_ = loaded;
                listFields(fields,
                           loaded.account.demand && loaded.account.demand->kind == "points");
                QStringList lines{QString::fromStdString(loaded.account.summaries().back())};
                for (const std::string& warning : loaded.warnings) {
                    lines << "⚠ " + QString::fromStdString(warning).replace(
                                        QString::fromStdString(file_.string() + ": "), "");
                }
                tell(lines, true);
            };
        } catch (const FieldWanted& wanted) {
            return [this, fields = wanted.fields()] {
                listFields(fields, false);
                tell({tr("Choose the field that holds the demand.")}, false);
                field_->setFocus();
            };
        }
    });
}

void DemandDialog::listFields(const std::vector<std::string>& fields, bool mayHaveNone) {
    field_->clear();
    if (mayHaveNone) {
        field_->addItem(tr("None: each point counts 1"), QString());
    }
    for (const std::string& field : fields) {
        field_->addItem(QString::fromStdString(field), QString::fromStdString(field));
    }
    field_->setCurrentIndex(field_->count() == 1 && options_.field.empty() && outcome_.scene.demand
                                ? 0
                                : field_->findData(QString::fromStdString(options_.field),
                                                   Qt::UserRole, Qt::MatchFixedString));
}

void DemandDialog::tell(const QStringList& lines, bool isDone) {
    account_->setText(names_.reworded(
        lines.join("\n\n").replace(QString::fromStdString(file_.string()),
                                   QString::fromStdString(file_.filename().string()))));
    use_->setEnabled(isDone);
    if (isDone) {
        use_->setFocus();
    }
}

} // namespace quadcover
