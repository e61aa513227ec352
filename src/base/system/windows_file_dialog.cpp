#include "base/system/file_dialog.h"
#include "base/system/paths.h"
#include "base/system/windows_api.h"

// These need windows.h before them.
#include <shobjidl.h>
#include <wrl/client.h>

namespace base::system {
namespace {

using Microsoft::WRL::ComPtr;
using Mode = FileChoice::Mode;

/// Keeps COM ready on this thread.
class ComApartment {
public:
    ComApartment() = default;
    ~ComApartment() {
        if (isReady_) CoUninitialize();
    }
    ComApartment(const ComApartment&) = delete;
    ComApartment& operator=(const ComApartment&) = delete;

    [[nodiscard]] bool isReady() const { return isReady_; }

private:
    bool isReady_ = SUCCEEDED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE));
};

/// Null if there is no such folder.
ComPtr<IShellItem> shellItemOf(const std::filesystem::path& folder) {
    ComPtr<IShellItem> item;
    SHCreateItemFromParsingName(fullPath(folder).c_str(), nullptr, IID_PPV_ARGS(item.GetAddressOf()));
    return item;
}

/// No default extension is set, since the dialog would then turn a typed `a.vl2` into `a.vl2.mis`.
void setFileTypes(IFileDialog& dialog, const FileChoice& choice) {
    std::wstring patterns;
    for (const std::string& extension : choice.extensions)
        patterns += (patterns.empty() ? L"*" : L";*") + widen(extension);
    const COMDLG_FILTERSPEC type{patterns.c_str(), patterns.c_str()};
    dialog.SetFileTypes(1, &type);
}

void describeChoice(IFileDialog& dialog, const FileChoice& choice) {
    // The working folder must stay, since a mission may have been named relative to it.
    FILEOPENDIALOGOPTIONS options = FOS_FORCEFILESYSTEM | FOS_PATHMUSTEXIST | FOS_NOCHANGEDIR;
    if (choice.mode == Mode::File) options |= FOS_FILEMUSTEXIST;
    if (choice.mode == Mode::Folder) options |= FOS_PICKFOLDERS;
    if (choice.mode == Mode::NewFile) options |= FOS_OVERWRITEPROMPT;
    dialog.SetOptions(options);
    dialog.SetTitle(widen(choice.title).c_str());
    if (!choice.extensions.empty()) setFileTypes(dialog, choice);
    if (!choice.name.empty()) dialog.SetFileName(widen(choice.name).c_str());
    if (const ComPtr<IShellItem> folder = shellItemOf(choice.folder)) dialog.SetFolder(folder.Get());
    for (const std::filesystem::path& shortcut : choice.shortcuts) {
        if (const ComPtr<IShellItem> place = shellItemOf(shortcut)) dialog.AddPlace(place.Get(), FDAP_BOTTOM);
    }
}

}  // namespace

FileDialogResult showFileDialog(const FileChoice& choice) {
    const ComApartment apartment;
    ComPtr<IFileDialog> dialog;
    if (!apartment.isReady() ||
        FAILED(CoCreateInstance(choice.mode == Mode::NewFile ? CLSID_FileSaveDialog : CLSID_FileOpenDialog, nullptr,
                                CLSCTX_INPROC_SERVER, IID_PPV_ARGS(dialog.GetAddressOf()))))
        return {.wasShown = false};
    describeChoice(*dialog.Get(), choice);

    const HRESULT shown = dialog->Show(GetActiveWindow());
    if (shown == HRESULT_FROM_WIN32(ERROR_CANCELLED)) return {.wasShown = true};
    ComPtr<IShellItem> item;
    wchar_t* name = nullptr;
    if (FAILED(shown) || FAILED(dialog->GetResult(item.GetAddressOf())) ||
        FAILED(item->GetDisplayName(SIGDN_FILESYSPATH, &name)))
        return {.wasShown = false};
    const std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)> owned(name, CoTaskMemFree);
    return {.wasShown = true, .path = name};
}

}  // namespace base::system
