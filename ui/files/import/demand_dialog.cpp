#include "ui/files/import/demand_dialog.h"

#include "core/io/demand/load_demand.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>
#include <QLabel>

namespace quadcover {

namespace {

/// What the command line takes by repeating a flag is typed with semicolons between.
std::vector<std::string> itemsTyped(const QString& text) {
    std::vector<std::string> items;
    for (const QString& item : text.split(';')) {
        if (!item.trimmed().isEmpty()) {
            items.push_back(item.trimmed().toStdString());
        }
    }
    return items;
}

} // namespace

DemandDialog::DemandDialog(std::vector<std::filesystem::path> files, const DemandOptions& options,
                           Snapshot scene, QWidget* parent)
    : QDialog(parent), files_(std::move(files)), options_(options), scene_(std::move(scene)),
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
    addRow(tr("Field"), field_, "--demand-field");
    QLabel* values = addRow(tr("Values"), reading_, "--counts");
    names_.add("--density", {values}, asDensity);
    names_.add("--counts", {values}, tr("Counts"));
    addTextRows();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    use_ = buttons->addButton(tr("Use It"), QDialogButtonBox::AcceptRole);
    use_->setObjectName("demand-use");
    auto* column = new QVBoxLayout(this);
    column->addLayout(form_);
    column->addWidget(scrolling(account_), 1);
    column->addWidget(buttons);
    resize(84 * fontMetrics().averageCharWidth(), 30 * fontMetrics().height());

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

QLabel* DemandDialog::addRow(const QString& name, QWidget* control, const QString& flag) {
    auto* label = new QLabel(name);
    label->setBuddy(control);
    form_->addRow(label, control);
    names_.add(flag, {label});
    return label;
}

void DemandDialog::addTextRow(const QString& name, const QString& flag, const QString& text,
                              const QString& placeholder,
                              const std::function<void(const QString&)>& take) {
    auto* edit = new QLineEdit(text);
    edit->setObjectName(flag.mid(2));
    edit->setPlaceholderText(placeholder);
    addRow(name, edit, flag);
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, take] {
        const DemandOptions before = options_;
        take(edit->text().trimmed());
        if (options_ != before) {
            read();
        }
    });
}

void DemandDialog::addTextRows() {
    QStringList codes;
    std::ranges::transform(options_.noData, std::back_inserter(codes), QString::fromStdString);
    addTextRow(tr("No data"), "--demand-nodata", codes.join("; "),
               tr("As the file says, or values such as -9999; 65535"),
               [this](const QString& text) { options_.noData = itemsTyped(text); });
    QStringList tests;
    for (const auto& [field, value] : options_.where) {
        tests << QString::fromStdString(field) + '=' + QString::fromStdString(value);
    }
    addTextRow(tr("Keep only"), "--demand-where", tests.join("; "),
               tr("All rows, or a filter such as year=2020; sex=total"),
               [this](const QString& text) {
                   options_.where.clear();
                   for (const std::string& test : itemsTyped(text)) {
                       const QString whole = QString::fromStdString(test);
                       options_.where.emplace(whole.section('=', 0, 0).trimmed().toStdString(),
                                              whole.section('=', 1).trimmed().toStdString());
                   }
               });
    const auto addPlain = [this](const QString& name, const QString& flag, std::string& option,
                                 const QString& placeholder) {
        addTextRow(name, flag, QString::fromStdString(option), placeholder,
                   [&option](const QString& text) { option = text.toStdString(); });
    };
    addPlain(tr("Cell size"), "--demand-cell", options_.cell,
             tr("As the file says, or a side such as 100m or 1km,corner"));
    addPlain(tr("Layer"), "--demand-layer", options_.layer, tr("As the file says"));
    addPlain(tr("Coordinate system"), "--demand-crs", options_.crs, tr("As the file says"));
}

void DemandDialog::read() {
    tell({tr("Reading…")}, false);
    job_.start([this, files = files_, options = options_,
                scene = scene_](const std::stop_token& stop) -> LatestJob::Delivery {
        LoadedScene loaded{{scene.projection.surface(), scene.region->repaired().region}};
        try {
            const std::vector<std::string> fields =
                loadDemand(loaded, files, options, {.planar = !scene.projection.isEarth()}, {stop});
            return [this, loaded, fields] {
                outcome_ = loaded;
                listFields(fields,
                           loaded.account.demand && loaded.account.demand->kind == "points");
                QStringList lines{QString::fromStdString(loaded.account.summaries().back())};
                for (const std::string& warning : loaded.warnings) {
                    QString line = QString::fromStdString(warning);
                    if (files_.size() == 1) {
                        line.replace(QString::fromStdString(files_.front().string() + ": "), "");
                    }
                    lines << "⚠ " + line;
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
    QString text = lines.join("\n\n");
    for (const std::filesystem::path& file : files_) {
        text.replace(QString::fromStdString(file.string()),
                     QString::fromStdString(file.filename().string()));
    }
    account_->setText(names_.reworded(text));
    use_->setEnabled(isDone);
    // A read that ends must not interrupt the typing of the next choice.
    if (isDone && qobject_cast<QLineEdit*>(focusWidget()) == nullptr) {
        use_->setFocus();
    }
}

} // namespace quadcover
