// Linux can give a process a network of its own: a network namespace. There a student's fixed port
// is always free, no other program can be taken for the student's, and nothing leaves the machine.

#include "grader/experiment.hpp"

#ifdef __linux__

#include <net/if.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>
#include <string>

namespace app {
namespace {

bool write_setting(const char* file, const std::string& text) {
    std::ofstream stream{file};
    stream << text << std::flush;
    return stream.good();
}

/// Only root may make a network namespace, but anyone may be root in a new user namespace.
/// There we keep our own user and group, so that files still belong to us.
bool leave_as_ordinary_user() {
    const std::string user = std::to_string(getuid());
    const std::string group = std::to_string(getgid());
    if (unshare(CLONE_NEWUSER | CLONE_NEWNET) != 0) {
        return false;
    }
    write_setting("/proc/self/setgroups", "deny");
    return write_setting("/proc/self/uid_map", user + ' ' + user + " 1") &&
           write_setting("/proc/self/gid_map", group + ' ' + group + " 1");
}

bool switch_loopback_on() {
    const int handle = socket(AF_INET, SOCK_DGRAM, 0);
    if (handle < 0) {
        return false;
    }
    ifreq request{};
    std::memcpy(request.ifr_name, "lo", 3);
    request.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
    const bool is_on = ioctl(handle, SIOCSIFFLAGS, &request) == 0;
    close(handle);
    return is_on;
}

bool move_to_new_network() {
    const bool has_left = unshare(CLONE_NEWNET) == 0 || leave_as_ordinary_user();
    if (!has_left || !switch_loopback_on()) {
        return false;
    }
    // Message queues and shared memory outlive their programs. In a namespace of their own they
    // meet no other student's, and they end with it. Without one, grading still works.
    unshare(CLONE_NEWIPC);
    // A closed connection keeps its port for a minute, and few students ask to reuse it.
    write_setting("/proc/sys/net/ipv4/tcp_max_tw_buckets", "0");
    // An ordinary user's program may then listen on a port such as 80 or 1000.
    write_setting("/proc/sys/net/ipv4/ip_unprivileged_port_start", "0");
    return true;
}

/// Some systems let us leave their network and then refuse loopback. There is no way back from
/// that, so a copy of this process tries first.
bool works_in_a_copy() {
    const pid_t copy = fork();
    if (copy == 0) {
        _exit(move_to_new_network() ? 0 : 1);
    }
    if (copy < 0) {
        return false;
    }
    int status = 1;
    while (waitpid(copy, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0;
}

}  // namespace

bool enter_private_network() {
    return works_in_a_copy() && move_to_new_network();
}

}  // namespace app

#else

bool app::enter_private_network() {
    return false;
}

#endif
