#include "base/system/windows_api.h"

#include <array>

#include "base/system/paths.h"
#include "base/text.h"

namespace base::system {
namespace {

class WindowsErrors final : public std::error_category {
public:
    const char* name() const noexcept override { return "windows"; }

    std::string message(int code) const override {
        if (code == ERROR_SHARING_VIOLATION || code == ERROR_LOCK_VIOLATION || code == ERROR_USER_MAPPED_FILE) {
            return "another program has it open; close the game or the editor, and try again";
        }
        std::array<wchar_t, 512> text{};
        const DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr, code,
                                            0, text.data(), text.size(), nullptr);
        const std::string words = narrow({text.data(), length});
        return length == 0 ? "Windows error " + std::to_string(code)
                           : words.substr(0, words.find_last_not_of(". \r\n") + 1);
    }
};

}  // namespace

std::wstring widen(std::string_view text) {
    const std::string utf8 = toUtf8(text);
    std::wstring wide(utf8.size(), L'\0');
    const auto size = static_cast<int>(utf8.size());
    wide.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, wide.data(), size));
    return wide;
}

std::string narrow(std::wstring_view text) {
    std::string utf8(3 * text.size(), '\0');
    utf8.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()), utf8.data(),
                                    static_cast<int>(utf8.size()), nullptr, nullptr));
    return utf8;
}

std::wstring longPath(const std::filesystem::path& path) {
    std::wstring full = fullPath(path).native();
    if (full.starts_with(LR"(\\?\)") || full.starts_with(LR"(\\.\)")) return full;
    return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

std::error_code errorOf(DWORD code) {
    static const WindowsErrors category;
    if (code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND || code == ERROR_INVALID_NAME)
        return std::make_error_code(std::errc::no_such_file_or_directory);
    return {static_cast<int>(code), category};
}

Handle openHandle(const std::filesystem::path& path, DWORD access, DWORD creation, DWORD flags) {
    const std::wstring name = longPath(path);
    const HANDLE handle = CreateFileW(name.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                      nullptr, creation, flags, nullptr);
    return {handle != INVALID_HANDLE_VALUE ? handle : nullptr, CloseHandle};
}

}  // namespace base::system
