using System.Text;

namespace MsaTools.Model.Sequences;

/// <summary>Text as code points. A lone surrogate is a symbol of its own, so no string is refused or altered.</summary>
internal static class Symbols
{
    /// <summary>Stands for a gap among code points.</summary>
    public const int Gap = -1;

    /// <summary>What sequence files use for a gap.</summary>
    public const string GapMarks = "-.~";

    /// <summary>MACSE's mark for a base that a codon lacks.</summary>
    public const char Frameshift = '!';

    public static int Count(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDBFF') ? Of(text).Length : text.Length;

    [MethodImpl(Jit.Hot)]
    public static int[] Of(string text)
    {
        var symbols = new int[text.Length];
        int count = 0;
        for (int i = 0; i < text.Length; )
        {
            symbols[count++] = Next(text, ref i);
        }
        return count == symbols.Length ? symbols : symbols[..count];
    }

    /// <summary>The symbol at an index, which moves past it.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Next(string text, ref int index) =>
        char.IsHighSurrogate(text[index]) && char.IsSurrogatePair(text, index)
            ? char.ConvertToUtf32(text[index++], text[index++])
            : text[index++];

    public static string Text(int symbol) =>
        symbol == Gap ? "-"
        : symbol <= char.MaxValue ? ((char)symbol).ToString()
        : char.ConvertFromUtf32(symbol);

    public static string Join(ReadOnlySpan<int> symbols)
    {
        var text = new StringBuilder(symbols.Length);
        foreach (int symbol in symbols)
        {
            _ = symbol is >= 0 and <= char.MaxValue ? text.Append((char)symbol) : text.Append(Text(symbol));
        }
        return text.ToString();
    }

    /// <summary>The text of a symbol that may stand for a word or a line.</summary>
    public static string Text(int symbol, Vocabulary? vocabulary) =>
        vocabulary is not null && symbol >= Vocabulary.FirstSymbol ? vocabulary.Token(symbol) : Text(symbol);

    /// <summary>The text of such symbols. Words are parted by blanks, and lines by line ends.</summary>
    public static string Join(int[] symbols, Vocabulary? vocabulary) =>
        vocabulary is null
            ? Join(symbols)
            : string.Join(vocabulary.Separator, symbols.Select(symbol => Text(symbol, vocabulary)));

    public static int Upper(int symbol) =>
        Rune.IsValid(symbol) ? Rune.ToUpperInvariant(new Rune(symbol)).Value : symbol;

    public static string WithoutGaps(string text) =>
        !text.AsSpan().ContainsAny(GapMarks)
            ? text
            : text.Replace("-", "", StringComparison.Ordinal)
                .Replace(".", "", StringComparison.Ordinal)
                .Replace("~", "", StringComparison.Ordinal);
}
