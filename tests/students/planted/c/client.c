#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SIZE 4096
//@ small_arrays: #define SIZE 100

const char *generator = "10011";
//@ other_generator: const char *generator = "11001";
char text[256], data[SIZE], work[SIZE], quotient[SIZE], crc[SIZE];

void to_bits(void) {
    int count = 0;
    for (char *letter = text; *letter != '\0'; letter++) {
        int highest = 7;
        //@ seven_bits: int highest = 6;
        //@ sixteen_bits: int highest = 15;
        //@ unpadded_characters: int highest = *letter < 64 ? 5 : 6;
        for (int bit = highest; bit >= 0; bit--) {
        //@ reversed_bits: for (int bit = 0; bit <= highest; bit++) {
            if (count + 6 > SIZE) exit(1);
            data[count++] = '0' + (*letter >> bit & 1);
            //@ data_as_number: if (count > 0 || *letter >> bit & 1) data[count++] = '0' + (*letter >> bit & 1);
        }
    }
}

void divide(void) {
    strcpy(work, data);
    strcat(work, "0000");
    //@ no_zeros_appended:
    //@ extra_zero: strcat(work, "00000");
    int size = strlen(work);
    for (int i = 0; i < size - 4; i++) {
    //@ stops_early: for (int i = 0; i < size - 5; i++) {
        quotient[i] = work[i];
        if (work[i] == '0') continue;
        //@ always_subtracts:
        for (int j = 0; j < 5; j++) work[i + j] = work[i + j] == generator[j] ? '0' : '1';
    }
    strcpy(crc, work + size - 4);
    //@ reversed_crc: for (int j = 0; j < 4; j++) crc[j] = work[size - 1 - j];
    //@ lost_leading_zeros: sprintf(crc, "%d", atoi(work + size - 4));
    //@ fixed_crc: strcpy(crc, "0110");
    //@ varies: strcpy(crc, work + size - 4); crc[getpid() % 4] ^= 1;
    //@ damages: strcpy(crc, work + size - 4); crc[3] ^= 1;
}

int main(int argc, char **argv) {
    struct sockaddr_in server = {.sin_family = AF_INET, .sin_port = htons(atoi(argv[1]))};
    server.sin_addr.s_addr = inet_addr("127.0.0.1");
    int link = socket(AF_INET, SOCK_STREAM, 0);
    if (connect(link, (struct sockaddr *)&server, sizeof server) < 0) return 1;

    printf("Enter the text: ");
    scanf("%255[^\n]", text);
    //@ first_word: scanf("%255s", text);
    //@ line_break: fgets(text, sizeof text, stdin);
    //@ fixed_answer: scanf("%255[^\n]", text); strcpy(text, "HELLO");
    to_bits();
    divide();
    dprintf(link, "%s%s\n", data, crc);
    //@ no_answer:
    //@ zeros_for_crc: dprintf(link, "%s0000\n", data);
    //@ no_crc: dprintf(link, "%s\n", data);
    //@ zeros_kept: dprintf(link, "%s0000%s\n", data, crc);
    //@ crc_first: dprintf(link, "%s%s\n", crc, data);
    //@ quotient_for_crc: dprintf(link, "%s%s\n", data, quotient);
    //@ data_overwritten: dprintf(link, "%s\n", work);
    //@ all_16: for (int n = 0; n < 16; n++) dprintf(link, "%s%d%d%d%d\n", data, n / 8, n / 4 % 2, n / 2 % 2, n % 2);
    close(link);
    //@ late_generator: usleep(200000); dprintf(link, "11001\n");
    return 0;
}
