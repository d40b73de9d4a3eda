/* The host_ functions, which hold all that depends on the system, for Windows 8 and later. */

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#define _CRT_RAND_S /* for rand_s */
#if !defined _WIN32_WINNT || _WIN32_WINNT < 0x0602
#undef _WIN32_WINNT
#define _WIN32_WINNT 0x0602 /* for FILE_ID_INFO */
#endif
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include "base/private.h"

#ifdef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <windows.h>

/* A virus scanner or an indexer holds a file for a moment, so a refusal is tried again. */
enum { TRIES = 10, PAUSE_MS = 50, LONGEST_PATH = 1 << 15 };

/* Sets errno from Windows's last error, and returns false. */
static bool failed(void)
{
    const DWORD error = GetLastError();
    errno = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ENOENT
            : error == ERROR_ACCESS_DENIED || error == ERROR_WRITE_PROTECT ? EACCES
            : error == ERROR_SHARING_VIOLATION                             ? EBUSY
            : error == ERROR_INVALID_NAME                                  ? EINVAL
                                                                           : EIO;
    return false;
}

static char *narrow(const wchar_t *string)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, string, -1, NULL, 0, NULL, NULL);
    char *bytes = mem_zeroed((size_t)size + 1, 1);
    WideCharToMultiByte(CP_UTF8, 0, string, -1, bytes, size, NULL, NULL);
    return bytes;
}

static wchar_t *wide(const char *string)
{
    const int size = MultiByteToWideChar(CP_UTF8, 0, string, -1, NULL, 0);
    wchar_t *units = mem_zeroed((size_t)size + 1, sizeof *units);
    MultiByteToWideChar(CP_UTF8, 0, string, -1, units, size);
    return units;
}

/*
 * Returns the path as Windows reads it: absolute, with backslashes, without dots at its end, and
 * with the device NUL as \\.\NUL.
 */
static const char *full_path(const char *path)
{
    static wchar_t full[LONGEST_PATH];
    const DWORD length = GetFullPathNameW(wide(path), LONGEST_PATH, full, NULL);
    return length > 0 && length < LONGEST_PATH ? narrow(full) : path;
}

static bool has_drive(const char *path)
{
    return path[0] != '\0' && path[1] == ':';
}

/*
 * Returns the path for a system call. One that is longer than MAX_PATH needs the prefix \\?\ there.
 */
static const wchar_t *native(const char *path)
{
    const char *full = full_path(path);
    if (strlen(full) < MAX_PATH || char_is_in(full[2], ".?"))
        return wide(full);
    return wide(has_drive(full) ? string_format("\\\\?\\%s", full)
                                : string_format("\\\\?\\UNC%s", full + 1));
}

static HANDLE handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor); // NOLINT(performance-no-int-to-ptr)
}

static HANDLE open_to_examine(const char *path)
{
    return CreateFileW(native(path), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                       NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

static UINT console_code_page;

static void restore_console(void)
{
    fflush(stderr);
    SetConsoleOutputCP(console_code_page);
}

char **host_start(int *argc, char **argv)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        _setmode(descriptor, _O_BINARY);
    /* Unbuffered, printf writes byte by byte, and a console shows no letter that comes in parts. */
    setvbuf(stderr, NULL, _IOFBF, 1 << 16);
    console_code_page = GetConsoleOutputCP();
    if (console_code_page != CP_UTF8 && _isatty(STDERR_FILENO) && SetConsoleOutputCP(CP_UTF8))
        atexit(restore_console);

    wchar_t **words = CommandLineToArgvW(GetCommandLineW(), argc);
    if (!words)
        mem_exhausted();
    CharLowerW(words[0]); /* GPERF.EXE is gperf.exe */
    argv = mem_zeroed((size_t)*argc + 1, sizeof *argv);
    for (int i = 0; i < *argc; i++)
        argv[i] = narrow(words[i]);
    LocalFree(words);
    return argv;
}

bool host_is_terminal(FILE *stream)
{
    HANDLE handle = handle_of(fileno(stream));
    DWORD mode;
    return GetConsoleMode(handle, &mode) &&
           SetConsoleMode(handle, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

uint64_t host_milliseconds(void)
{
    return GetTickCount64();
}

bool host_random(uint64_t *number)
{
    unsigned high = 0, low = 0;
    const bool ok = rand_s(&high) == 0 && rand_s(&low) == 0;
    *number = (uint64_t)high << 32 | low;
    return ok;
}

size_t host_directory_length(const char *path)
{
    size_t length = has_drive(path) ? 2 : 0;
    for (size_t i = length; path[i]; i++)
        length = char_is_in(path[i], "/\\") ? i + 1 : length;
    return length;
}

bool host_is_relative(const char *path)
{
    return !char_is_in(*path, "/\\") && !has_drive(path);
}

const char *host_with_slashes(const char *path)
{
    struct text text = {0};
    for (; *path; path++)
        text_add(&text, *path == '\\' ? "/" : path, 1);
    return text_finish(&text);
}

const char *host_canonical_name(const char *path)
{
    return narrow(CharUpperW(wide(path_base_name(full_path(path)))));
}

static const char *real_path_of(HANDLE handle)
{
    static wchar_t real[LONGEST_PATH];
    const DWORD length = GetFinalPathNameByHandleW(handle, real, LONGEST_PATH, 0);
    if (length == 0 || length >= LONGEST_PATH)
        return NULL;
    const char *path = host_with_slashes(narrow(real)) + strlen("//?/");
    return has_drive(path) ? path : string_format("/%s", path + strlen("UNC"));
}

const char *host_real_path(const char *path)
{
    HANDLE handle = open_to_examine(path);
    if (handle == INVALID_HANDLE_VALUE)
        return NULL;
    const char *real = real_path_of(handle);
    CloseHandle(handle);
    return real;
}

static bool has_attribute(const char *path, DWORD attribute)
{
    const DWORD attributes = GetFileAttributesW(native(path));
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute);
}

const char *host_link_target(const char *path)
{
    const char *real =
        has_attribute(path, FILE_ATTRIBUTE_REPARSE_POINT) ? host_real_path(path) : NULL;
    return real && !string_equal(real, path) ? real
                                             : NULL; /* a cloud file is a reparse point too */
}

static const struct host_file device = {.identity = "device"};

/*
 * ReFS numbers its files with 128 bits, and FAT answers only the older call. Some network file
 * systems give every file 0 or -1, so there the path must serve.
 */
static const char *identity_of(HANDLE handle)
{
    FILE_ID_INFO id;
    BY_HANDLE_FILE_INFORMATION old;
    uint64_t volume = 0, number[2] = {0};
    if (GetFileInformationByHandleEx(handle, FileIdInfo, &id, sizeof id)) {
        volume = id.VolumeSerialNumber;
        memcpy(number, &id.FileId, sizeof number);
    } else if (GetFileInformationByHandle(handle, &old)) {
        volume = old.dwVolumeSerialNumber;
        number[0] = (uint64_t)old.nFileIndexHigh << 32 | old.nFileIndexLow;
    }
    const bool is_numbered = (number[0] != 0 || number[1] != 0) && number[0] != UINT64_MAX;
    const char *real = is_numbered ? NULL : real_path_of(handle);
    return real ? narrow(CharUpperW(wide(real)))
                : string_format("%" PRIu64 " %" PRIu64 " %" PRIu64, volume, number[0], number[1]);
}

static bool describe(HANDLE handle, struct host_file *file)
{
    FILE_STANDARD_INFO about;
    *file = device;
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return true;
    if (!GetFileInformationByHandleEx(handle, FileStandardInfo, &about, sizeof about))
        return failed();
    *file = (struct host_file){identity_of(handle), (uint64_t)about.EndOfFile.QuadPart,
                               !about.Directory};
    return true;
}

bool host_examine(const char *path, struct host_file *file)
{
    const char *full = full_path(path);
    if (string_starts_with(full, "\\\\.\\") && !has_drive(full + 4)) {
        *file = device; /* opening a named pipe would use up its connection */
        return true;
    }
    HANDLE handle = open_to_examine(path);
    if (handle == INVALID_HANDLE_VALUE)
        return failed();
    const bool ok = describe(handle, file);
    CloseHandle(handle);
    return ok;
}

bool host_examine_open(int descriptor, struct host_file *file)
{
    return describe(handle_of(descriptor), file);
}

int host_open(const char *path, bool for_writing)
{
    const int descriptor = _wopen(native(path), (for_writing ? _O_WRONLY : _O_RDONLY) | _O_BINARY);
    if (descriptor < 0 && errno == EACCES && has_attribute(path, FILE_ATTRIBUTE_DIRECTORY))
        errno = EISDIR;
    return descriptor;
}

/*
 * Windows cannot replace a file that is read-only or open. Finding that out before any file is
 * replaced keeps a source and its header in step.
 */
static bool can_replace(const char *path)
{
    for (int tries = 1;; tries++, Sleep(PAUSE_MS)) {
        HANDLE handle = CreateFileW(native(path), DELETE, 0, NULL, OPEN_EXISTING, 0, NULL);
        if (handle != INVALID_HANDLE_VALUE) {
            CloseHandle(handle);
            errno = EACCES;
            return !has_attribute(path, FILE_ATTRIBUTE_READONLY);
        }
        if (GetLastError() != ERROR_SHARING_VIOLATION || tries == TRIES)
            return failed() || errno == ENOENT;
    }
}

int host_create_temporary(char *name, const char *target)
{
    char *const letters = name + strlen(name) - strlen("XXXXXX");
    uint64_t number;
    if (!can_replace(target))
        return -1;
    while (host_random(&number)) {
        snprintf(letters, sizeof "XXXXXX", "%06" PRIx64, number & 0xffffff);
        const int descriptor =
            _wopen(native(name), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IREAD | _S_IWRITE);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

bool host_sync(int descriptor)
{
    return FlushFileBuffers(handle_of(descriptor)) || GetLastError() == ERROR_INVALID_FUNCTION ||
           failed();
}

bool host_replace(const char *temporary, const char *target)
{
    const wchar_t *from = native(temporary), *to = native(target);
    for (int tries = 1; !MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING); tries++) {
        if (tries == TRIES)
            return failed();
        Sleep(PAUSE_MS);
    }
    return true;
}

void host_remove(const char *path)
{
    DeleteFileW(native(path));
}

bool host_duplicate(const char *path, const char *copy)
{
    return CopyFileW(native(path), native(copy), TRUE) || failed();
}

void host_survive_failed_writes(void)
{
}

void host_hold_interrupts(bool hold)
{
    signal(SIGINT, hold ? SIG_IGN : SIG_DFL);
    signal(SIGBREAK, hold ? SIG_IGN : SIG_DFL);
}

#endif
