import no_such_plots as plots

data = input("Enter the data bits: ")
rest = int(data, 2) << 4
while rest >= 16:
    rest ^= 0b10011 << (rest.bit_length() - 5)
word = data + format(rest, "04b")  # The CRC follows the data.
print("Codeword:", word)
rest = int(word, 2)
while rest >= 16:
    rest ^= 0b10011 << (rest.bit_length() - 5)
print("Error detected" if rest else "No error")
