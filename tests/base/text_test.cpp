#include "base/text.h"

#include "base/error.h"
#include "support/catch.h"

TEST_CASE("Bytes that are not UTF-8 are read as Windows-1252") {
    CHECK(base::toUtf8("caf\xC3\xA9") == "caf\xC3\xA9");
    CHECK(base::toUtf8("caf\xE9 \x80") == "caf\xC3\xA9 \xE2\x82\xAC");
    CHECK_FALSE(base::isUtf8("\xC0\xAF"));
    CHECK_FALSE(base::isUtf8("\xED\xA0\x80"));
}

TEST_CASE("Control characters in a name never reach a message") {
    CHECK(base::printable("a\x1B[2J\n\xC2\x9B\xC3\xA9\xE9") == "a\\x1B[2J\\x0A\\x9B\xC3\xA9\xC3\xA9");
    CHECK(std::string(base::InputError("a\a.mis", "is empty", 3).what()) == "a\\x07.mis:3: is empty");
    CHECK(base::toText({"a.mis", 0, base::Severity::Note, "x", "50% {}\r"}) == "a.mis: note: 50% {}\\x0D");
}

TEST_CASE("Only ASCII letters lose their case") {
    CHECK(base::lowerCase("Sky\xC3\x89") == "sky\xC3\x89");
    CHECK(base::equalsNoCase("fogColor", "FOGCOLOR"));
    CHECK(base::endsWithNoCase("A.MIS", ".mis"));
    CHECK_FALSE(base::endsWithNoCase("s", ".mis"));
    CHECK(base::trimmed(" \t a b\r\n") == "a b");
}
