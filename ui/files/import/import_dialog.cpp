#include "ui/files/import/import_dialog.h"

#include <QDialogButtonBox>
#include <QFile>

namespace quadcover {

ImportDialog::ImportDialog(ImportRequest request, SceneModel& model, QWidget* parent)
    : QDialog(parent), current_(model.document().settled()), request_(withBase(std::move(request))),
      regionForm_(new RegionForm(request_, model.appearance().theme(), controlNames_)),
      sensorForm_(new SensorForm(request_, controlNames_)) {
    setWindowTitle(request_.areCandidates ? tr("Import candidate sites") : tr("Import"));
    regionForm_->setHidden(request_.areCandidates);
    progress_->setAccessibleName(tr("Progress"));
    messages_->setReadOnly(true);
    messages_->setObjectName("import-messages");
    messages_->setAccessibleName(tr("What was found"));
    messages_->setTabChangesFocus(true);
    messages_->setFixedHeight(7 * fontMetrics().height());
    keepSensors_->setObjectName("keep-sensors");
    keepSensors_->setChecked(request_.sensors.empty() ? current_.region->empty()
                                                      : request_.addsToSensors);
    keepRegion_->setObjectName("keep-region");
    keepSensors_->hide();
    keepRegion_->hide();
    connect(keepRegion_, &QCheckBox::clicked, this, [this](bool isKept) {
        wantsBase_ = isKept;
        request_.mayLeaveBase = false;
        attempt();
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    import_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");

    QPushButton* swap = buttons->addButton(tr("Swap the Files"), QDialogButtonBox::ActionRole);

    swap->setHidden(request_.areCandidates);
    auto* footer = new QHBoxLayout;
    footer->addWidget(keepRegion_);
    footer->addWidget(keepSensors_);
    footer->addWidget(progress_, 1);
    footer->addStretch();
    footer->addWidget(buttons);
    auto* grid = new QGridLayout(this);
    grid->addWidget(regionForm_, 0, 0);
    grid->addWidget(sensorForm_, 0, 1);
    grid->addWidget(messages_, 1, 0, 1, 2);
    grid->addLayout(footer, 2, 0, 1, 2);
    grid->setColumnStretch(0, request_.areCandidates ? 0 : 6);
    grid->setColumnStretch(1, 5);
    import_->setDefault(true);
    resize(request_.areCandidates ? 640 : 1120, 680);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(swap, &QPushButton::clicked, this, [this] {
        std::swap(request_.region, request_.sensors);
        regionForm_->forget();
        sensorForm_->forget();
        attempt();
    });
    connect(regionForm_, &ImportForm::edited, this, &ImportDialog::attempt);
    connect(sensorForm_, &ImportForm::edited, this, &ImportDialog::attempt);
    connect(&clock_, &QTimer::timeout, this, [this] { progress_->setValue(qRound(100 * done_)); });
    clock_.start(100);
    attempt();
}

ImportRequest ImportDialog::withBase(ImportRequest request) const {
    request.base =
        wantsBase_ && !request.hasRegion() && (!current_.region->empty() || request.addsToSensors)
            ? std::optional(current_)
            : std::nullopt;
    return request;
}

void ImportDialog::attempt() {
    request_ = withBase(request_);
    done_ = 0;
    import_->setEnabled(false);
    if (const QString fault = regionForm_->fault(); !fault.isEmpty()) {
        job_.cancel();
        progress_->hide();
        messages_->setPlainText(fault);
        return;
    }
    progress_->show();
    messages_->setPlainText(tr("Reading…"));
    job_.start([this, request = request_, earlier = outcome_.region](const std::stop_token& stop) {
        const auto outcome = std::make_shared<ImportOutcome>(
            runImport(request, earlier, {stop, [this](double done) { done_ = done; }}));
        return [this, outcome] {
            outcome_ = *outcome;
            showOutcome();
        };
    });
}

void ImportDialog::pointToRemedy() {
    const QList<QLabel*> labels = controlNames_.labelsIn(outcome_.error);
    for (QLabel* label : findChildren<QLabel*>()) {
        label->setForegroundRole(labels.contains(label) ? QPalette::Link : QPalette::WindowText);
    }
    // Only at first, so as never to take the focus from a user who is typing.
    if (std::exchange(isFirstOutcome_, false) && !labels.isEmpty()) {
        const auto typed = std::ranges::find_if(
            labels, [](const QLabel* label) { return label->buddy()->inherits("QLineEdit"); });
        (typed != labels.end() ? *typed : labels.front())->buddy()->setFocus();
    }
}

void ImportDialog::showOutcome() {
    progress_->hide();
    regionForm_->showOutcome(outcome_);
    sensorForm_->showOutcome(outcome_);
    pointToRemedy();
    const std::optional<Content>& content = outcome_.content;
    QStringList lines{outcome_.error};
    if (content) {
        lines = {content->surface == Surface::Earth ? tr("Ready, on the earth.")
                                                    : tr("Ready, on the plane.")};
    }
    for (const std::string& summary : outcome_.account.summaries()) {
        lines << QString::fromStdString(summary);
    }
    for (const QString& warning : outcome_.warnings) {
        lines << tr("Warning: %1").arg(warning);
    }
    QString text = lines.join('\n');
    // The folders are known to the user, and would bury the message.
    for (const std::filesystem::path& path : {request_.region, request_.sensors}) {
        text.replace(QFile::decodeName(path.c_str()), QFile::decodeName(path.filename().c_str()));
    }
    messages_->setPlainText(controlNames_.reworded(text));
    showWhatIsKept();
    import_->setEnabled(outcome_.content.has_value());
}

void ImportDialog::showWhatIsKept() {
    const std::optional<Content>& content = outcome_.content;
    const bool canKeepSensors = content && !request_.areCandidates && !current_.sensors->empty() &&
                                content->surface == current_.surface &&
                                (request_.sensors.empty() || outcome_.keepsRegion);
    keepSensors_->setText(request_.sensors.empty() ? tr("Keep the current sensors")
                                                   : tr("Add to the current sensors"));
    keepSensors_->setEnabled(canKeepSensors);
    keepSensors_->setVisible(canKeepSensors);
    keepRegion_->setVisible(!request_.areCandidates && !request_.hasRegion() &&
                            !current_.region->empty());
    keepRegion_->setChecked(outcome_.keepsRegion);
}

} // namespace quadcover
