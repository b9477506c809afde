using System.Text.RegularExpressions;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>The words that say what kind of company a name is, such as Ltd and GmbH.</summary>
internal static partial class LegalForms
{
    private static readonly WordSet Forms = new(
        """
        inc incorporated corp corporation co company ltd limited llc llp plc pty
        gmbh ag kg se nv bv sa sas sarl spa srl ab as oy kk
        """
    );

    public static bool Has(string word) => Forms.Contains(word);

    /// <summary>Parts a company's name from the legal form at its end. Any other text has an empty form.</summary>
    /// <remarks>
    /// Words that punctuation sets off after the form are a seat or a note. They are left out, as trade marks are.
    /// </remarks>
    public static (string Name, string Form) Split(string text)
    {
        text = TradeMark().Replace(text, "");

        // The letters of N. V. would pass for initials.
        text = SpacedLetters().Replace(text, found => Has(Letters(found.Value)) ? Letters(found.Value) : found.Value);
        var words = Word().Matches(text).ToArray();
        int last = Array.FindLastIndex(words, word => Has(Letters(word.Value)));
        if (last < 1)
        {
            return (text, last < 0 ? "" : Letters(words[last].Value));
        }
        int first = last;
        while (first > 1 && Has(Letters(words[first - 1].Value)))
        {
            first--;
        }
        var rest = text.AsSpan(words[last].Index + words[last].Length).TrimStart(". )");
        bool isEnd = rest is [] or [',' or '(', ..] or ['-', ' ', ..] && !rest.ContainsAnyInRange('0', '9');
        return (isEnd ? text[..words[first].Index].TrimEnd(' ', ',', '&', '(') : text, Letters(words[last].Value));
    }

    private static string Letters(string word) => word.Replace(".", "").Replace(" ", "").ToLowerInvariant();

    [GeneratedRegex(@"(?<=\p{L})(?:[®™]|\((?:R|TM|tm)\))")]
    private static partial Regex TradeMark();

    [GeneratedRegex(@"(?<![^\s,(])[A-Za-z]\.? [A-Za-z](?![\p{L}\d])")]
    private static partial Regex SpacedLetters();

    /// <summary>Letters that are dotted one by one, or else anything up to a blank or a stop.</summary>
    [GeneratedRegex(@"(?:\p{L}\.)+\p{L}\b|[^\s,.()]+")]
    private static partial Regex Word();
}
