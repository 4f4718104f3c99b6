#include "ui/window/window_host.h"

#include "core/io/text/language.h"
#include "ui/files/file_controller.h"
#include "ui/files/project_state.h"
#include "ui/panels/comparison/experiment_dialog.h"
#include "ui/window/presentation.h"

#include <QAction>
#include <QActionGroup>
#include <QJsonObject>
#include <QList>
#include <QMenu>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>
#include <QSize>
#include <QTabWidget>
#include <QWidget>

namespace quadcover {
namespace {

QString tabKey(const QTabWidget& tabs) {
    return "tabs/" + tabs.objectName();
}

QList<QTabWidget*> namedTabs(const QWidget& window) {
    return window.findChildren<QTabWidget*>(QRegularExpression("-tabs$"));
}

} // namespace

WindowHost::WindowHost(bool isDesktopDark) {
    const QSettings settings;
    useLanguage(settings.value("language").toString());
    model_.appearance().set(&MapStyle::theme, settings.value("dark", isDesktopDark).toBool()
                                                  ? &Theme::dark()
                                                  : &Theme::light());
}

WindowHost::~WindowHost() {
    if (window_) {
        window_->workspace().lesson.leave();
        saveLayout();
    }
}

void WindowHost::show() {
    const QSettings settings;
    window_ = std::make_unique<MainWindow>(model_);
    addLanguageMenu();
    const QSize room = window_->screen()->availableSize();
    window_->resize(window_->size().expandedTo(room * 0.8).boundedTo(room));
    if (window_->height() > 0.95 * room.height()) {
        window_->setWindowState(Qt::WindowMaximized); // The title bar needs room too.
    }
    window_->restoreGeometry(settings.value("geometry").toByteArray());
    window_->restoreState(settings.value("docks").toByteArray());
    for (QTabWidget* tabs : namedTabs(*window_)) {
        tabs->setCurrentIndex(settings.value(tabKey(*tabs)).toInt());
    }
    window_->show();
    window_->workspace().canvas.setFocus();
}

void WindowHost::saveLayout() {
    QSettings settings;
    settings.setValue("dark", model_.appearance().theme().isDark);
    if (window_->findChild<Presentation*>()->isActive()) {
        return;
    }
    settings.setValue("geometry", window_->saveGeometry());
    settings.setValue("docks", window_->saveState());
    for (const QTabWidget* tabs : namedTabs(*window_)) {
        settings.setValue(tabKey(*tabs), tabs->currentIndex());
    }
}

void WindowHost::addLanguageMenu() {
    QMenu* menu = window_->findChild<QMenu*>("view-menu")->addMenu(tr("&Language"));
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& code, const QString& name) {
        QAction* action = group->addAction(menu->addAction(name));
        action->setObjectName("language-" + code);
        action->setCheckable(true);
        action->setChecked(code == QSettings().value("language").toString());
        // Queued, because the menu goes with its window.
        connect(
            action, &QAction::triggered, this, [this, code] { switchLanguage(code); },
            Qt::QueuedConnection);
    };
    add({}, tr("As the System"));
    for (const Language& language : kLanguages) {
        add(language.code, language.name);
    }
}

void WindowHost::switchLanguage(const QString& code) {
    const Workspace& old = window_->workspace();
    const int lessonPage = old.lesson.page();
    old.lesson.leave();
    const FileController::Standing standing = old.files.standing();
    const auto* experiments = window_->findChild<ExperimentDialog*>();
    const Findings findings = experiments != nullptr ? experiments->findings() : Findings();
    const bool showsFindings = experiments != nullptr && experiments->isVisible();
    saveLayout();
    const QJsonObject view = stateOf(old).view;
    window_->hide();
    window_.reset();

    QSettings().setValue("language", code);
    useLanguage(code);
    show();
    const Workspace& space = window_->workspace();
    restoreView(view, space);
    space.files.resume(standing);
    if (!findings.tables.empty()) {
        auto* dialog = new ExperimentDialog(model_.appearance(), window_.get());
        dialog->add(findings);
        dialog->setVisible(showsFindings);
    }
    if (lessonPage >= 0) {
        space.lesson.open(lessonPage);
    }
}

} // namespace quadcover
