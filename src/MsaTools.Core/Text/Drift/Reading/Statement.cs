using System.Buffers;
using System.Text.RegularExpressions;

namespace MsaTools.Text.Drift.Reading;

/// <summary>A setting, or the head of a section, in a format that has no parser.</summary>
/// <param name="Text">As it is shown.</param>
/// <param name="Key">What stands before its sign, or else its first word. A leading "no" is a value.</param>
/// <param name="Meaning">The text without its layout: blanks, needless quotes, and the case of its key.</param>
/// <param name="Sign">The place of the equals sign or colon that ends its key; 0 if none does.</param>
internal readonly partial record struct Statement(string Text, string Key, string Meaning, int Sign)
{
    /// <summary>Around these, quotes and their kind may change the meaning.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(" \t$`\\*?#;&|<>");

    public static bool IsHeadingText(string text) =>
        text is ['[', not ' ', .., ']'] && !text.AsSpan().ContainsAny(',', '$');

    /// <param name="text">Without its comment and its outer blanks.</param>
    /// <param name="isUnderHeading">Whether it stands in an INI section, where a key may have blanks.</param>
    /// <param name="isLiteral">Whether case and quotes are a part of what it means.</param>
    [MethodImpl(Jit.Hot)]
    public static Statement Of(string text, bool isUnderHeading = false, bool isLiteral = false)
    {
        string Folded(string key) => isLiteral ? key : key.ToUpperInvariant();
        string Bare(string value) =>
            !isLiteral && Unquoted(value) is var inner && !inner.AsSpan().ContainsAny(NeedQuotes) ? inner : value;
        if (IsHeadingText(text))
        {
            return new Statement(text, Collapsed(text).ToUpperInvariant(), Folded(Collapsed(text)), 0);
        }
        int sign = SignOf(text, isUnderHeading);
        if (sign > 0)
        {
            string key = Collapsed(text[..sign]);
            string value = Collapsed(Bare(text[(sign + 1)..].Trim()));
            return new Statement(text, key.ToUpperInvariant(), $"{Folded(key)}{text[sign]}{value}", sign);
        }
        string[] words = Words(text);
        int first = words is ["no", _, ..] ? 1 : 0;
        for (int word = 0; word < words.Length; word++)
        {
            bool isKeyword = word == first && words.Length > 1 && words[word].All(IsOfKeyword);
            words[word] = isKeyword ? Folded(words[word]) : Bare(words[word]);
        }
        return new Statement(text, words.Length == 0 ? "" : words[first], string.Join(' ', words), 0);
    }

    /// <summary>What stands between blanks. A part in double quotes keeps its own.</summary>
    public static string[] Words(string text) =>
        text.Contains('"')
            ? [.. Word().Matches(text).Select(word => word.Value)]
            : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static string Unquoted(string text) =>
        text is ['"' or '\'', .. var inner, var last]
        && last == text[0]
        && !inner.Contains(last)
        && inner == inner.Trim()
            ? inner
            : text;

    public ConfigNode At(int line) => new(NodeKind.Statement, Meaning, line) { Key = Key, Spelling = Text };

    private static bool IsOfKeyword(char symbol) => char.IsAsciiLetterOrDigit(symbol) || symbol is '_' or '-';

    private static string Collapsed(string text) => string.Join(' ', Words(text));

    /// <summary>In "auth required pam_faillock.so deny=3" the sign belongs to an argument.</summary>
    [MethodImpl(Jit.Hot)]
    private static int SignOf(string text, bool isUnderHeading)
    {
        const int MostWords = 4;
        for (int place = 0; text.AsSpan(place).IndexOfAny('=', ':') is >= 0 and int next; place += next + 1)
        {
            int sign = place + next;
            if (text[sign] == ':' && text.AsSpan(sign + 1) is not ([] or [' ' or '\t', ..]))
            {
                continue;
            }
            int words = Words(text[..sign]).Length;
            bool standsApart = text[sign] == ':' || (words > 0 && char.IsWhiteSpace(text[sign - 1]));
            bool isKey = words == 1 || isUnderHeading || (standsApart && words <= MostWords);
            bool isQuoted = text.AsSpan(0, sign).Count('"') % 2 == 1;
            return
                isKey && !isQuoted && text[0] != '<' && (text.AsSpan(sign + 1) is not ['=', ..] || !text.Contains(' '))
                ? sign
                : 0;
        }
        return 0;
    }

    [GeneratedRegex("""(?:[^\s"]|"[^"]*"|")+""")]
    private static partial Regex Word();
}
