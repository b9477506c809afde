namespace MsaTools.Model.Tokens;

/// <summary>The classes of character that a run holds.</summary>
[Flags]
internal enum Traits : byte
{
    None = 0,
    Letter = 1,
    Digit = 2,
    Dot = 4,

    /// <summary>A slash, a backslash or an at sign.</summary>
    Slash = 8,

    /// <summary>Of a script that puts no blanks between its words.</summary>
    Ideograph = 16,
    Mark = 32,
    Blank = 64,
}

/// <summary>Cuts a text into runs: one mark, or the characters between marks and blanks.</summary>
internal static class Characters
{
    public const string AsciiMarks = "=,;:()[]{}\"'<>|";

    private const int AsciiCount = 128;
    private const Traits EndsRun = Traits.Ideograph | Traits.Mark | Traits.Blank;

    private static readonly Traits[] OfAscii = [.. Enumerable.Range(0, AsciiCount).Select(code => Judge((char)code))];

    [MethodImpl(Jit.Inline)]
    public static Traits Of(char symbol) => symbol < AsciiCount ? OfAscii[symbol] : Judge(symbol);

    /// <summary>Where the run that starts at a character other than a blank ends.</summary>
    /// <remarks>A full stop and a row of dots are marks. Ideographs make runs of their own.</remarks>
    [MethodImpl(Jit.Inline)]
    public static int EndOfRun(ReadOnlySpan<char> text, int start, out Traits traits)
    {
        var seen = Of(text[start]);
        int end = start + 1;
        if (seen == Traits.Ideograph || (seen == Traits.Dot && !JoinsAt(text, start)))
        {
            while (end < text.Length && Of(text[end]) == seen)
            {
                end++;
            }
            seen = seen == Traits.Dot ? Traits.Mark : seen;
        }
        else if (seen != Traits.Mark)
        {
            for (; end < text.Length; end++)
            {
                var own = Of(text[end]);
                if ((own & (EndsRun | Traits.Dot)) != 0 && (own != Traits.Dot || !JoinsAt(text, end)))
                {
                    break;
                }
                seen |= own;
            }
        }
        traits = seen;
        return end;
    }

    [MethodImpl(Jit.Inline)]
    private static bool JoinsAt(ReadOnlySpan<char> text, int dot) =>
        dot + 1 < text.Length && (Of(text[dot + 1]) & (EndsRun | Traits.Dot)) == 0;

    private static Traits Judge(char symbol) =>
        symbol switch
        {
            '.' => Traits.Dot,

            '/' or '\\' or '@' => Traits.Slash,
            _ when char.IsWhiteSpace(symbol) => Traits.Blank,
            _ when char.IsDigit(symbol) => Traits.Digit,

            // Thai and Lao; kana and the unified ideographs; Hangul, whose counters are joined to their numbers.
            (>= '\u0E00' and <= '\u0EFF') or (>= '\u3040' and <= '\u9FFF') or (>= '\uAC00' and <= '\uD7AF') =>
                Traits.Ideograph,
            _ when char.IsLetter(symbol) => Traits.Letter,
            _ when AsciiMarks.Contains(symbol) || (symbol >= AsciiCount && char.IsPunctuation(symbol)) => Traits.Mark,
            _ => Traits.None,
        };
}
