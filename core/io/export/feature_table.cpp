#include "core/io/export/feature_table.h"

#include "core/base/message.h"
#include "core/io/text/words.h"

#include <map>

namespace quadcover {

std::vector<std::string> fieldNamesOf(const Table& table) {
    std::vector<std::string> names;
    std::map<std::string, int> uses{{"", 1}};
    for (const std::string& column : table.columns) {
        std::string name = column;
        for (int& count = uses[lowerCase(column)]; count++ > 0;) {
            name = column + '_' + (count > 2 ? toText(count - 1) : "");
            if (uses[lowerCase(name)]++ == 0) {
                break;
            }
        }
        names.push_back(std::move(name));
    }
    return names;
}

} // namespace quadcover
