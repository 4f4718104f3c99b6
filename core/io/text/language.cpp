#include "core/io/text/language.h"

#include "core/base/message.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <algorithm>
#include <atomic>
#include <map>

namespace quadcover {
namespace {

struct Catalogues {
    QTranslator own;
    QTranslator qt;
    std::string code;
};

std::atomic<Catalogues*> activeCatalogues = nullptr;

/// They are kept to the end, because a worker may still be reading the last language's.
Catalogues& cataloguesOf(const QString& code) {
    static std::map<QString, Catalogues> loaded;
    Catalogues& catalogues = loaded[code];
    if (catalogues.code.empty()) {
        catalogues.code = code.toStdString();
    }
    if (catalogues.own.isEmpty() &&
        catalogues.own.load(":/translations/quadcover_" + code + ".qm")) {
        // Without Qt's own, the buttons of its dialogs stay in English.
        std::ignore = catalogues.qt.load("qtbase_" + code,
                                         QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
    return catalogues;
}

} // namespace

QString languageFor(const QLocale& locale) {
    for (const QString& name : locale.uiLanguages()) {
        for (const Language& language : kLanguages) {
            if (QLocale(name).language() == QLocale(language.code).language()) {
                return language.code;
            }
        }
    }
    return kLanguages.front().code;
}

void useLanguage(const QString& code) {
    const QString ofSystem = languageFor(QLocale::system());
    const bool isKnown = std::ranges::any_of(
        kLanguages, [&](const Language& language) { return code == language.code; });
    const QString chosen = isKnown ? code : ofSystem;
    QLocale::setDefault(chosen == ofSystem ? QLocale::system() : QLocale(chosen));
    if (Catalogues* before = activeCatalogues.exchange(&cataloguesOf(chosen));
        before != nullptr && QCoreApplication::instance() != nullptr) {
        QCoreApplication::removeTranslator(&before->qt);
        QCoreApplication::removeTranslator(&before->own);
    }
    Message::setTranslator([](const char* pattern) { return translated("Message", pattern); });
    passLanguageToQt();
}

std::string languageInUse() {
    const Catalogues* catalogues = activeCatalogues;
    return catalogues != nullptr ? catalogues->code : kLanguages.front().code;
}

void passLanguageToQt() {
    if (Catalogues* catalogues = activeCatalogues;
        catalogues != nullptr && QCoreApplication::instance() != nullptr) {
        QCoreApplication::installTranslator(&catalogues->qt);
        QCoreApplication::installTranslator(&catalogues->own);
    }
}

std::string translated(const char* context, const char* source) {
    const Catalogues* catalogues = activeCatalogues;
    // In some functions lupdate loses the namespace, so a phrase may be filed without it.
    for (const std::string& name : {std::string("quadcover::") + context, std::string(context)}) {
        if (const QString words =
                catalogues != nullptr ? catalogues->own.translate(name.c_str(), source) : QString();
            !words.isEmpty()) {
            return words.toStdString();
        }
    }
    return source;
}

} // namespace quadcover
