using System.Text;
using System.Text.RegularExpressions;

namespace MsaTools.Text.Templates;

/// <summary>Writes a regular expression for an outline, with a group for each gap that holds text.</summary>
/// <remarks>
/// A group takes only as many words as the lines had there. Matching is linear in the line, because a group either has
/// one possible end, or commits to the first end that fits, or has a few ends out of a fixed budget. To commit is safe
/// where an early end leaves the next group only more of the same word to take. Where none of this holds, that group
/// and all later ones take any text up to the first fit, as the stars of a glob do.
/// </remarks>
internal sealed class PatternWriter
{
    /// <summary>The most ways in which the groups of one pattern may share out a line.</summary>
    private const int MostWays = 256;

    private readonly StringBuilder _pattern = new(@"^\s*");
    private readonly string[] _excluded;
    private long _ways = 1;

    /// <summary>Whether the next group starts just where its value does, and not earlier in that word.</summary>
    private bool _isExact = true;
    private bool _isGlob;

    private PatternWriter(string[] excluded) => _excluded = excluded;

    /// <param name="anchors">Of an outline.</param>
    /// <param name="excluded">States and codes that stand where it has a value, in lines of other kinds.</param>
    /// <param name="hasMoreLines">Whether further lines may follow.</param>
    /// <param name="noise">What the lines had beside their text.</param>
    public static string Write(List<Anchor> anchors, string[] excluded, bool hasMoreLines, Noise noise)
    {
        var writer = new PatternWriter(excluded);
        string end = hasMoreLines ? @"[^\S\n]*(?:\n|$)" : @"\s*$";
        if (noise != Noise.None)
        {
            return Noisy(anchors, end, noise);
        }
        var (opening, next) = Fixed.From(anchors, 0, "", end);
        writer._pattern.Append(opening.Text);
        while (next < anchors.Count)
        {
            var gap = anchors[next].After;
            var trail = gap.Has(Holds.Nothing) && gap.Trail != Spacing.Tight ? Spacing.Mixed : gap.Trail;
            char? delimiter = next + 1 < anchors.Count ? anchors[next + 1].Text.FirstOrDefault() : null;
            (var following, next) = Fixed.From(anchors, next + 1, Blanks(trail), end);
            writer.AddGroup(gap, delimiter, following);
        }
        return writer._pattern.ToString();
    }

    /// <summary>A glob that passes over noise wherever the lines could have it.</summary>
    private static string Noisy(List<Anchor> anchors, string end, Noise noise)
    {
        const string Skip = $"(?>(?:{NoiseFilter.Pattern})*)";
        const string SkipBlanks = $@"(?>(?:{NoiseFilter.Pattern}|[^\S\n])*)";
        var pattern = new StringBuilder("^(?>" + SkipBlanks);
        foreach (var (text, _, _, gap) in anchors)
        {
            for (int place = 0; place < text.Length; place++)
            {
                bool isInWord =
                    place + 1 < text.Length
                    && char.IsLetterOrDigit(text[place])
                    && char.IsLetterOrDigit(text[place + 1]);
                pattern.Append(Regex.Escape(text[place..(place + 1)]));
                pattern.Append(place + 1 == text.Length || (isInWord && noise != Noise.InWords) ? "" : Skip);
            }
            pattern.Append(
                text == "" && gap.Lead == Spacing.Tight ? "" : (gap.Lead == Spacing.Tight ? Skip : SkipBlanks)
            );
            pattern.Append(gap.HasText ? $")(?>(.*?){(gap.Trail == Spacing.Tight ? Skip : SkipBlanks)}" : "");
        }
        return pattern.Append(SkipBlanks + end + ")").ToString();
    }

    private static string Blanks(Spacing spacing) =>
        spacing switch
        {
            Spacing.Blank => @"\s+",
            Spacing.Mixed => @"\s*",
            _ => "",
        };

    private void AddGroup(Gap gap, char? delimiter, Fixed following)
    {
        bool isOptional = gap.Has(Holds.Nothing);
        bool isFree = gap.Has(Holds.FreeText);
        int ends = (gap.Lead == Spacing.Blank ? 1 : 0) + (gap.Trail == Spacing.Blank ? 1 : 0);
        bool isRegular = !isOptional && gap.Lead != Spacing.Mixed && gap.Trail != Spacing.Mixed;
        int most = Math.Max(0, gap.MostBlanks - ends);
        int fewest = isRegular ? gap.FewestBlanks - ends : 0;
        string words =
            most == 0 ? "" : $@"(?:\S+\s+){{{(fewest < most ? $"{fewest.Text()},{most.Text()}" : most.Text())}}}";
        string start = Guard(gap) + words + (isOptional || gap.Has(Holds.NoFinalDigit) ? "" : @"(?=\S*\d)");
        string some = isOptional ? "*" : "+";
        bool isFixed = fewest == most && isRegular && !isFree && !_isGlob;
        bool isDelimited = _isExact && !_isGlob && isRegular && (Gap.MarkBit(delimiter ?? default) & ~gap.Marks) != 0;
        string notDelimiter = Regex.Escape($"{delimiter}").Replace("]", @"\]", StringComparison.Ordinal);
        long ways = _ways * (most - fewest + 1) * (following.HasMixed ? 2 : 1);
        bool canRetry = !isFree && !_isGlob && ways <= MostWays;
        string group;
        _isExact = true;
        if (isFixed && (gap.Trail == Spacing.Blank || delimiter is null))
        {
            group = $@"({start}\S+)" + following.Text;
        }
        else if (isDelimited && isFree && (gap.Lead | gap.Trail) == Spacing.Tight)
        {
            group = $"([^{notDelimiter}]*)" + following.Text;
        }
        else if (isDelimited && isFixed)
        {
            group = $@"({start}[^\s{notDelimiter}]+)" + following.Text;
        }
        else if (isFixed && !following.HasMixed)
        {
            group = $@"(?>({start}\S+?){following.Text})";
            _isExact = following.EndsWord;
        }
        else if (canRetry && following.EndsWord)
        {
            group = $@"({start}\S{some}?)" + following.Text;
            _ways = ways;
        }
        else if (canRetry && !following.HasMixed)
        {
            group = $@"({start}(?>\S{some}?(?={following.Text})))" + following.Text;
            _ways = ways;
            _isExact = false;
        }
        else
        {
            group = $@"(?>([\s\S]*?){following.Text})";
            _isGlob = true;
        }
        _pattern.Append(group);
    }

    /// <summary>Keeps a value from matching a state or a code that makes another kind.</summary>
    private string Guard(Gap gap)
    {
        bool isStatus = !gap.Has(Holds.OtherThanStatus);
        bool isWord = gap.Has(Holds.PlainWord) && !gap.Has(Holds.State);
        string[] own = Array.FindAll(_excluded, word => char.IsLetter(word[0]) ? isWord : isStatus);
        return own.Length == 0 || !_isExact || gap.Has(Holds.Nothing)
            ? ""
            : $@"(?!(?:{string.Join('|', own.Select(Regex.Escape))}){(isStatus ? @"\b" : @"\.?(?![^\s,;)\]""])")})";
    }

    /// <summary>The part of a pattern between two groups.</summary>
    /// <param name="Text">The expression.</param>
    /// <param name="EndsWord">Whether it surely reaches a blank or the line's end.</param>
    /// <param name="HasMixed">Whether it has a blank that only some lines have.</param>
    private readonly record struct Fixed(string Text, bool EndsWord, bool HasMixed)
    {
        /// <summary>From an anchor to the start of the next gap with text, and that gap's anchor.</summary>
        public static (Fixed Part, int Next) From(List<Anchor> anchors, int next, string blanks, string end)
        {
            var text = new StringBuilder(blanks);
            bool endsWord = blanks == Blanks(Spacing.Blank);
            bool hasMixed = blanks == Blanks(Spacing.Mixed);
            for (; next < anchors.Count; next++)
            {
                var gap = anchors[next].After;
                string own = Blanks(gap.Lead);
                endsWord |= gap.Lead == Spacing.Blank;
                hasMixed |= gap.Lead == Spacing.Mixed;
                text.Append(Regex.Escape(anchors[next].Text));

                // Blanks on both sides of an empty value could be shared out in many ways.
                text.Append(own != "" && gap.HasText && gap.Has(Holds.Nothing) ? $"(?>{own})" : own);
                if (gap.HasText)
                {
                    return (new Fixed(text.ToString(), endsWord, hasMixed), next);
                }
            }
            return (new Fixed(text.Append(end).ToString(), true, hasMixed), next);
        }
    }
}
