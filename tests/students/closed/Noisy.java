import java.util.Random;
import java.util.Scanner;

public class Noisy {
    public static void main(String[] arguments) {
        int[] generator = {1, 0, 1, 1};
        System.out.print("Enter the data bits: ");
        String data = new Scanner(System.in).next();
        int size = data.length() + 3;
        int[] word = new int[600];
        for (int i = 0; i < data.length(); i++) word[i] = data.charAt(i) - '0';
        int[] work = word.clone();
        for (int i = 0; i + 3 < size; i++) {
            if (work[i] == 1) for (int j = 0; j < 4; j++) work[i + j] ^= generator[j];
        }
        for (int i = size - 3; i < size; i++) word[i] = work[i];
        System.out.print("CRC codeword: ");
        for (int i = 0; i < size; i++) System.out.print(word[i]);
        word[new Random().nextInt(size)] ^= 1;
        for (int i = 0; i + 3 < size; i++) {
            if (word[i] == 1) for (int j = 0; j < 4; j++) word[i + j] ^= generator[j];
        }
        int ones = word[size - 3] + word[size - 2] + word[size - 1];
        System.out.println(ones > 0 ? "\nError detected" : "\nNo error");
    }
}
