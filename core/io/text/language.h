#pragma once

#include <QLocale>
#include <QString>

#include <array>
#include <string>

namespace quadcover {

struct Language {
    /// As in the name of its file under translations/.
    const char* code;
    /// In the language itself.
    const char* name;
};

/// English is first. To add one, list it here and in cmake/Translations.cmake.
inline constexpr std::array kLanguages{Language{"en", "English"}, Language{"es", "Español"},
                                       Language{"zh_CN", "简体中文"}};

/// The code of the first language that `locale` prefers and the program has, or else English.
[[nodiscard]] QString languageFor(const QLocale& locale);

/// From now on, words are in the language of this code, and an empty one is the system's. Numbers
/// on screen follow the system's locale, or the language's own if that is another. For the main
/// thread. Qt's widgets follow if the application exists.
void useLanguage(const QString& code);

/// The code of the language in use. Any thread may ask.
[[nodiscard]] std::string languageInUse();

/// For an application that is made after useLanguage.
void passLanguageToQt();

/// A phrase of the class `context`, in the language in use. It needs no application, and any thread
/// may call it.
[[nodiscard]] std::string translated(const char* context, const char* source);

} // namespace quadcover
