using System.Globalization;
using System.Text;

namespace MsaTools.Texts;

/// <summary>Cuts a name into words, without the differences that do not make it another name.</summary>
internal static class Phrase
{
    /// <summary>Letters that Unicode does not take apart into a plain letter and a mark.</summary>
    private const string Marked = "øłđðħıς";
    private const string Unmarked = "olddhiσ";

    /// <summary>Lower-case words without accents or punctuation. Digits and symbols are words of their own.</summary>
    [MethodImpl(Jit.Hot)]
    public static List<string> Words(string text)
    {
        string plain = Ascii.IsValid(text) ? text : Decomposed(text);
        var words = new List<string>();
        var word = new StringBuilder();
        var kind = Kind.None;
        for (int i = 0; i <= plain.Length; i++)
        {
            char symbol = i < plain.Length ? char.ToLowerInvariant(plain[i]) : ' ';

            // O'Brien and B.C. are one word each.
            bool isDotted =
                symbol == '.'
                && i > 0
                && char.IsLetter(plain[i - 1])
                && (i == 1 || !char.IsLetter(plain[i - 2]))
                && i + 1 < plain.Length
                && char.IsLetter(plain[i + 1])
                && (i + 2 == plain.Length || !char.IsLetter(plain[i + 2]));
            if (isDotted || symbol is '\'' or '’' or (>= '\u0300' and <= '\u036F') or '\u200D' or '\uFE0F')
            {
                continue;
            }
            var own = KindOf(symbol);
            if (own != kind && word.Length > 0)
            {
                words.Add(word.ToString());
                word.Clear();
            }
            kind = own;
            if (own != Kind.None)
            {
                word.Append(symbol > 127 && Marked.IndexOf(symbol) is >= 0 and int place ? Unmarked[place] : symbol);
            }
        }
        if (words.Count == 0 && text.Trim() is { Length: > 0 } punctuation)
        {
            words.Add(punctuation);
        }
        return words;
    }

    /// <summary>Letters and their accents as one symbol each, whichever way they were typed.</summary>
    public static string Composed(string text) => Normalized(text, NormalizationForm.FormC);

    private static string Decomposed(string text) =>
        Normalized(text, NormalizationForm.FormKD)
            .Replace("ß", "ss", StringComparison.Ordinal)
            .Replace("æ", "ae", StringComparison.OrdinalIgnoreCase)
            .Replace("œ", "oe", StringComparison.OrdinalIgnoreCase);

    private static string Normalized(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Half of a surrogate pair has no normal form, and is compared as it is.
            return text;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Kind KindOf(char symbol) =>
        char.IsLetter(symbol) ? Kind.Letter
        : char.IsDigit(symbol) ? Kind.Digit
        : symbol == '+' ? Kind.Symbol
        : symbol < 128 || char.IsWhiteSpace(symbol) || char.IsPunctuation(symbol) ? Kind.None
        : char.GetUnicodeCategory(symbol) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            ? Kind.Letter
        : char.GetUnicodeCategory(symbol) is UnicodeCategory.Format or UnicodeCategory.Control ? Kind.None
        : Kind.Symbol;

    private enum Kind
    {
        None,
        Letter,
        Digit,
        Symbol,
    }
}
