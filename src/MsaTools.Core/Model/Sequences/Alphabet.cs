namespace MsaTools;

public enum Alphabet
{
    Auto,
    Protein,
    DNA,
    RNA,
    Text,
}
