#include "ui/window/application.h"

#include "core/io/text/language.h"
#include "ui/files/file_controller.h"
#include "ui/window/menus.h"
#include "ui/window/window_host.h"

#include <QApplication>
#include <QFile>
#include <QProxyStyle>
#include <malloc.h>

#include <iostream>

namespace quadcover {
namespace {

/// Fusion's icons on buttons do not go with ours.
class PlainFusion final : public QProxyStyle {
public:
    PlainFusion() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

void keepFreedMemory() {
    // Left alone, glibc hands each large freed block back to the kernel, and the next frame or run
    // faults it in.
    constexpr int kLargestPooledBytes = 32 << 20;
    // NOLINTBEGIN(concurrency-mt-unsafe): there are no workers yet.
    mallopt(M_MMAP_THRESHOLD, kLargestPooledBytes);
    mallopt(M_TRIM_THRESHOLD, 2 * kLargestPooledBytes);
    // NOLINTEND(concurrency-mt-unsafe)
}

Application::Application(Screen screen) {
    if (screen == Screen::None) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& text) {
            // Without a desktop these are as they should be.
            if (!text.startsWith("This plugin does not support") &&
                !text.startsWith("QStandardPaths")) {
                std::cerr << text.toStdString() << '\n';
            }
        });
    }
    application_ = std::make_unique<QApplication>(argumentCount_, arguments_.data());
    passLanguageToQt();
    isDesktopDark_ = QApplication::palette().window().color().lightness() < 128;
    QApplication::setOrganizationName("quadcover");
    QApplication::setApplicationName("quadcover");
    QApplication::setApplicationDisplayName("QuadCover");
    QApplication::setApplicationVersion(QUADCOVER_VERSION);
    QGuiApplication::setDesktopFileName("org.quadcover.QuadCover");
    QApplication::setStyle(new PlainFusion);
    QApplication::setWindowIcon(QIcon(":/icons/quadcover.svg"));
}

Application::~Application() = default;

void runWindow(const Example& example, const std::vector<std::string>& files,
               const InputOptions& options, const std::vector<std::filesystem::path>& demandFiles,
               const DemandOptions& demand) {
    const Application application(Application::Screen::Real);
    WindowHost host(application.isDesktopDark());
    if (files.empty() && options.countries.empty()) {
        host.model().document().reset(contentOf(example.load(), Menus::exampleTitle(example.name)));
    }
    host.show();
    FileController& controller = host.window().workspace().files;
    QTimer::singleShot(0, &controller, [&] {
        controller.offerRecovery();
        if (controller.isLoading()) {
            return;
        }
        // The demand is cut to the region, and so waits for it.
        const auto addDemand = [&] {
            if (!demandFiles.empty()) {
                controller.addDemand(demandFiles, demand);
            }
        };
        if (files.empty() && options.countries.empty()) {
            addDemand();
        } else {
            QObject::connect(
                &host.model().document(), &Document::changed, &controller, addDemand,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
        }
        if (!options.countries.empty()) {
            controller.openDirectly({{}, files.empty() ? "" : files[0], options});
        } else if (files.size() == 2) {
            controller.openDirectly({files[0], files[1], options});
        } else if (files.size() == 1) {
            controller.open({QFile::decodeName(files[0].c_str())}, options);
        }
    });
    QApplication::exec();
}

} // namespace quadcover
