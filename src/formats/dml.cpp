#include "formats/dml.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"
#include "formats/byte_reader.h"
#include "formats/script/text.h"

namespace formats {
namespace {

std::vector<std::string> readBinaryList(std::string_view bytes, const std::string& file) {
    ByteReader reader(bytes.substr(1), file);
    std::vector<std::string> names(reader.partCount("names", 1));
    for (std::string& name : names) name = reader.shortString();
    return names;
}

}  // namespace

std::vector<std::string> readMaterialList(std::string_view bytes, const std::string& file) {
    if (bytes.starts_with('\1')) return readBinaryList(bytes, file);
    const ScriptText script(bytes, file);
    std::string text(script.text());
    // Where LF ends the lines the game drops every CR, even the doubled ones that text-mode copies leave.
    if (text.find('\n') != std::string::npos) std::erase(text, '\r');

    std::vector<std::string> names;
    std::string_view rest = text;
    for (std::string_view line = takeLine(rest); !line.empty(); line = takeLine(rest)) {
        checkLimit(file, line.size(), base::limits::nameBytes, "bytes in a name");
        checkLimit(file, names.size() + 1, base::limits::modelParts, "names");
        names.push_back(base::toUtf8(line));
    }
    return names;
}

std::string readFirstFrame(std::string_view bytes) {
    const ScriptText script(bytes.substr(0, base::limits::textFileBytes), "");
    std::string_view text = base::trimmed(script.text());
    const std::string_view line = takeLine(text);
    return base::toUtf8(line.substr(0, line.find_first_of(" \t")));
}

}  // namespace formats
