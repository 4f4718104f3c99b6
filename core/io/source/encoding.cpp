#include "core/io/source/encoding.h"

#include "core/io/text/words.h"

#include <QString>
#include <cpl_string.h>
#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace quadcover {
namespace {

using namespace std::string_view_literals;

constexpr std::array<std::pair<std::string_view, const char*>, 5> kByteOrderMarks{
    {{"\xEF\xBB\xBF"sv, "UTF-8"},
     {"\xFF\xFE\0\0"sv, "UTF-32LE"},
     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
     {"\xFF\xFE"sv, "UTF-16LE"},
     {"\xFE\xFF"sv, "UTF-16BE"}}};

/// UTF-16 with no mark has a zero in every other byte of its digits and commas.
const char* unmarkedUtf16(std::string_view start) {
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros[i % 2] += start[i] == 0 ? 1U : 0U;
    }
    const bool isLopsided = std::max(zeros[0], zeros[1]) > start.size() / 4 &&
                            std::min(zeros[0], zeros[1]) <= start.size() / 40;
    return isLopsided ? std::array{"UTF-16BE", "UTF-16LE"}[zeros[1] > zeros[0] ? 1 : 0] : nullptr;
}

std::string declaredInXml(std::string_view bytes) {
    const std::string declaration =
        lowerCase(bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200)));
    const std::size_t key = declaration.find("encoding=");
    if (!declaration.starts_with("<?xml") || key == std::string::npos ||
        key + 10 > declaration.size()) {
        return {};
    }
    const std::string name =
        declaration.substr(key + 10, declaration.find_first_of("\"'", key + 10) - key - 10);
    const auto opens = [&](const char* family) { return name.starts_with(family); };
    return std::ranges::any_of(
               std::array{"windows-125", "iso-8859-", "gb", "big5", "shift_jis", "euc-", "koi8"},
               opens)
               ? name
               : "";
}

bool isUtf8(std::string_view bytes) {
    return CPLIsUTF8(bytes.data(), static_cast<int>(bytes.size())) != FALSE;
}

} // namespace

std::string recoded(std::string_view bytes, const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw OptionError(
            Message::tr("the encoding %1 is not known; try utf-8, windows-1252 or gb18030")
                .with(excerpt(encoding)));
    }
    const std::unique_ptr<void, decltype(&iconv_close)> closer(converter, iconv_close);
    std::string text;
    std::array<char, 16384> buffer{};
    char* in = const_cast<char*>(bytes.data()); // iconv only reads it.
    for (std::size_t left = bytes.size(); left > 0;) {
        char* out = buffer.data();
        std::size_t room = buffer.size();
        const bool isStuck =
            iconv(converter, &in, &left, &out, &room) == static_cast<std::size_t>(-1) &&
            errno != E2BIG;
        text.append(buffer.data(), buffer.size() - room);
        if (isStuck) {
            text += "\uFFFD";
            std::advance(in, 1);
            --left;
        }
    }
    return text;
}

bool isMostlyUtf8(std::string_view bytes) {
    if (isUtf8(bytes)) {
        return true;
    }
    const QString text = QString::fromUtf8(bytes);
    const qsizetype faults = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x80; }) > 10 * faults;
}

std::string validText(std::string_view bytes) {
    if (bytes.find('\0') == std::string_view::npos &&
        (std::ranges::none_of(bytes, isHighByte) || isUtf8(bytes))) {
        return std::string(bytes);
    }
    return QString::fromUtf8(bytes).replace(QChar::Null, QChar::ReplacementCharacter).toStdString();
}

std::string guessedEncodingRemark(const std::string& encoding) {
    return Message::tr("it is not UTF-8 and was read as %1; if names look wrong, set --encoding")
        .with(encoding);
}

std::string guessEncoding(std::string_view bytes) {
    const auto firstOdd =
        static_cast<std::size_t>(std::ranges::find_if(bytes, isHighByte) - bytes.begin());
    const std::string_view start =
        bytes.substr(firstOdd - std::min<std::size_t>(firstOdd, 100), 65536);
    // A short Chinese table has too few characters for statistics, but its header gives it away.
    for (const char* encoding : {"GB18030", "BIG5"}) {
        const std::string text = recoded(start, encoding);
        if (std::ranges::any_of(
                std::array{"经度", "經度", "半径", "半徑", "坐标"},
                [&](const char* word) { return text.find(word) != std::string::npos; })) {
            return encoding;
        }
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                         uchardet_delete);
    uchardet_handle_data(detector.get(), start.data(), start.size());
    uchardet_data_end(detector.get());
    const std::string found = uchardet_get_charset(detector.get());
    // A few accents among plain letters are Western far more often than the detector thinks.
    const bool hasForeignWords = std::ranges::search_n(start, 4, true, {}, isHighByte).size() == 4;
    const bool isTelling = hasForeignWords || std::ranges::count_if(start, isHighByte) > 200;
    const bool isUsable = !found.empty() && !found.starts_with("UTF") &&
                          !found.starts_with("MAC-") && !found.starts_with("X-") &&
                          found != "ISO-8859-1";
    return isTelling && isUsable ? found : "WINDOWS-1252";
}

DecodedText decodeText(std::string_view bytes, const std::string& encoding, const Refusal& refuse) {
    std::string known = encoding;
    const auto* marked = std::ranges::find_if(
        kByteOrderMarks, [&](const auto& mark) { return bytes.starts_with(mark.first); });
    if (marked != kByteOrderMarks.end()) {
        bytes.remove_prefix(marked->first.size());
        known = marked->second;
    } else if (const char* wide = unmarkedUtf16(bytes.substr(0, 4096));
               wide != nullptr && known.empty()) {
        known = wide;
    }

    DecodedText decoded;
    if ((known.empty() || known == "UTF-8") && isUtf8(bytes)) {
        decoded.text = bytes;
    } else {
        known = known.empty() ? declaredInXml(bytes) : known;
        known = known.empty() && isMostlyUtf8(bytes) ? "UTF-8" : known;
        decoded.guess = known.empty() ? guessEncoding(bytes) : "";
        decoded.text = recoded(bytes, known.empty() ? decoded.guess : known);
    }
    // DOS and some loggers pad the end.
    decoded.text.resize(decoded.text.find_last_not_of("\0\x1A"sv) + 1);
    if (decoded.text.find('\0') != std::string::npos) {
        refuse(Message::tr("this is neither text nor a format that can be read here; save regions "
                           "as GeoJSON or a shapefile, and sensors as CSV or xlsx")
                   .text(),
               0);
    }
    return decoded;
}

std::string roughStart(std::string_view bytes) {
    std::string start;
    std::ranges::copy_if(bytes, std::back_inserter(start),
                         [](char c) { return c != 0 && !isHighByte(c); });
    return lowerCase(trimmed(start));
}

} // namespace quadcover
