#include "grader/stand_in_headers.hpp"

#include <string_view>

#include "grader/scratch_folder.hpp"

namespace app {
namespace {

constexpr std::string_view conio_stand_in = R"(#pragma once
static inline int getch(void) { return '\n'; }
static inline int _getch(void) { return '\n'; }
static inline void clrscr(void) {}
)";

constexpr std::string_view iostream_stand_in = R"(#pragma once
#include <iostream>
using namespace std;
)";

// Winsock is a copy of the POSIX socket calls, with a few names of its own.
constexpr std::string_view winsock_stand_in = R"(#ifndef CRCLAB_WINSOCK_STAND_IN
#define CRCLAB_WINSOCK_STAND_IN
#include <arpa/inet.h>
#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>
typedef int SOCKET;
typedef unsigned short WORD;
typedef struct sockaddr SOCKADDR;
typedef struct sockaddr_in SOCKADDR_IN;
typedef struct WSAData { WORD wVersion; } WSADATA;
#define INVALID_SOCKET (-1)
#define SOCKET_ERROR (-1)
#define SD_SEND SHUT_WR
#define SD_BOTH SHUT_RDWR
#define MAKEWORD(low, high) ((low) | (high) << 8)
#define ZeroMemory(start, size) memset(start, 0, size)
static inline int WSAStartup(WORD version, WSADATA* data) { data->wVersion = version; return 0; }
static inline int WSACleanup(void) { return 0; }
static inline int WSAGetLastError(void) { return errno; }
static inline int closesocket(SOCKET number) { return close(number); }
static inline void Sleep(unsigned milliseconds) { usleep(1000 * milliseconds); }
#endif
)";

}  // namespace

void write_stand_in_headers(const std::filesystem::path& folder) {
    write_scratch_file(folder / "conio.h", conio_stand_in);
    write_scratch_file(folder / "iostream.h", iostream_stand_in);
    // Visual Studio puts one of these into every new project.
    for (const char* name : {"pch.h", "stdafx.h"}) {
        write_scratch_file(folder / name, "#include <stdio.h>\n");
    }
    for (const char* name : {"io.h", "process.h", "dos.h"}) {
        write_scratch_file(folder / name, "#include <stdlib.h>\n#include <unistd.h>\n");
    }
    for (const char* name : {"winsock.h", "winsock2.h", "WinSock2.h", "ws2tcpip.h", "WS2tcpip.h",
                             "windows.h", "Windows.h"}) {
        write_scratch_file(folder / name, winsock_stand_in);
    }
}

}  // namespace app
