using System.Text.RegularExpressions;

namespace MsaTools.Text.Drift.Reading;

/// <param name="Code">Without its comment and its outer blanks.</param>
/// <param name="Indent">In columns.</param>
/// <param name="Number">From 1.</param>
/// <param name="Block">The lines of a banner or a long string that it opens, in which nothing is a comment.</param>
internal readonly record struct SourceLine(string Code, int Indent, int Number, string[]? Block = null);

/// <summary>Finds the lines that count in a format that has no parser. When in doubt, a line is no comment.</summary>
internal static partial class SourceLines
{
    private const int TabWidth = 8;

    [MethodImpl(Jit.Hot)]
    public static List<SourceLine> Of(string[] raw, bool isLiteral)
    {
        var lines = new List<SourceLine>(raw.Length);
        bool hasBangs = Array.Exists(raw, line => line.AsSpan().Trim() is "!");
        bool isFramed = Array.TrueForAll(raw, line => line.AsSpan().Trim() is [] or ['#', .., '#'] or ['!', .., '!']);
        for (int line = 0; line < raw.Length; line++)
        {
            string text = AfterBlockComments(raw, ref line);
            if (text == "" || (!isFramed && IsComment(text, hasBangs)))
            {
                continue;
            }
            int first = line;
            string[]? block = null;
            if (BlockEnd(raw, line, text) is int end)
            {
                block = raw[(line + 1)..(end + 1)];
                line = end;
            }
            else if (!isFramed && !isLiteral && !text.StartsWith("banner ", StringComparison.Ordinal))
            {
                text = text[..TrailingComment(text)].TrimEnd();
            }

            // A line that ends in a backslash, or within a tag, goes on in the next.
            if (
                lines is [.., { Block: null, Code: [.., ' ' or ',' or '=', '\\'] or ['<', >= 'A', ..] } last]
                && GoesOn(last)
            )
            {
                string start = last.Code.TrimEnd('\\');
                lines[^1] = last with
                {
                    Code = start[^1] == '=' ? start + text : $"{start.TrimEnd()} {text}",
                    Block = block,
                };
            }
            else
            {
                lines.Add(new SourceLine(text, IndentOf(raw[first]), first + 1, block));
            }
        }
        return lines;
    }

    private static bool GoesOn(SourceLine line) => line.Code[^1] == '\\' || !line.Code.Contains('>');

    [MethodImpl(Jit.Hot)]
    private static int IndentOf(string raw)
    {
        int width = 0;
        for (int place = 0; place < raw.Length && char.IsWhiteSpace(raw[place]); place++)
        {
            width = raw[place] == '\t' ? Numbers.RoundUp(width + 1, TabWidth) : width + 1;
        }
        return width;
    }

    /// <summary>A line's text after any comments that have an end of their own, which may be on a later line.</summary>
    [MethodImpl(Jit.Hot)]
    private static string AfterBlockComments(string[] raw, ref int line)
    {
        string text = raw[line].Trim();
        while (text is ['/', '*'] or ['/', '*', ' ' or '*' or '\t', ..] or ['<', '!', '-', '-', ..])
        {
            string closing = text[0] == '/' ? "*/" : "-->";
            int end = text.Contains(closing, StringComparison.Ordinal)
                ? line
                : Array.FindIndex(raw, line + 1, later => later.Contains(closing, StringComparison.Ordinal));
            if (end < 0)
            {
                break;
            }
            text = end == line ? text : raw[line = end];
            text = text[(text.IndexOf(closing, StringComparison.Ordinal) + closing.Length)..].Trim();
        }
        return text;
    }

    /// <param name="text">A whole line.</param>
    /// <param name="hasBangs">Whether lone exclamation marks part the file, as in a router's.</param>
    [MethodImpl(Jit.Hot)]
    private static bool IsComment(string text, bool hasBangs) =>
        text switch
        {
            ['#', not (' ' or '#'), ..] => !Obeyed().IsMatch(text),
            ['#' or ';', ..] => true,
            ['!'] or ['!', ' ' or '\t' or '!', ..] => true,
            ['!', ..] => hasBangs || Stamp().IsMatch(text),
            ['/', '/', ..] => !Share().IsMatch(text),
            _ => false,
        };

    /// <summary>
    /// A comment after a statement has blanks around its mark, and stands outside quotes. A semicolon after several
    /// words may join commands.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static int TrailingComment(string text)
    {
        for (int from = 0; text.AsSpan(from).IndexOfAny("#;/<") is >= 0 and int next; from += next + 1)
        {
            int place = from + next;
            var before = text.AsSpan(0, place);
            var rest = text.AsSpan(place);
            bool isMark = rest switch
            {
                ['#', ' ' or '\t' or '#', ..] or ['#'] or ['/', '/', ' ', ..] => true,
                ['#', ..] => before.TrimEnd() is [.., ';' or '{' or '}'],
                [';', ' ', ..] => before[(before.IndexOf('=') + 1)..].Trim() is var value
                    && !value.Contains(' ')
                    && before is [.., ' ' or '\t']
                    && !rest.ContainsAny("=}"),
                _ => rest is ['/', '*', ' ', .., '*', '/'] or ['<', '!', '-', '-', .., '-', '-', '>'],
            };
            if (
                isMark
                && before is [.., ' ' or '\t' or ';']
                && before.TrimEnd() is not [.., '=']
                && before.Count('"') % 2 == 0
                && (before.Count('\'') % 2 == 0 || !rest.Contains('\''))
            )
            {
                return place;
            }
        }
        return text.Length;
    }

    /// <summary>
    /// The last line of the banner, here-document or string that a line opens; null if it opens none.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static int? BlockEnd(string[] raw, int line, string text)
    {
        Predicate<string>? ends = null;
        if (text[0] == 'b' && Banner().Match(text) is { Success: true, Groups: var banner })
        {
            string mark = banner["mark"].Value;
            ends =
                mark == "" ? later => later.Trim() == "EOF"
                : banner["rest"].Value.Contains(mark, StringComparison.Ordinal) ? null
                // A frame may be drawn with the very mark that ends the banner.
                : Array.FindIndex(raw, line + 1, later => later.Trim() == mark) >= 0 ? later => later.Trim() == mark
                : later => later.TrimEnd().EndsWith(mark, StringComparison.Ordinal);
        }
        else if (text.Contains("<<", StringComparison.Ordinal) && HereDocument().Match(text) is { Success: true } here)
        {
            ends = later => later.Trim() == here.Groups[1].Value;
        }
        else if (text.AsSpan().Count('"') == 1 && OpenString().IsMatch(text))
        {
            int next = Array.FindIndex(raw, line + 1, later => later.Contains('"'));
            return next >= 0 && raw[next].AsSpan().Count('"') == 1 ? next : null;
        }
        return ends is not null && Array.FindIndex(raw, line + 1, ends) is >= 0 and int end ? end : null;
    }

    /// <summary>An interpreter, a directive, or a user's number in sudoers.</summary>
    [GeneratedRegex(@"^#(!|include|(define|undef|ifn?def|pragma|Requires|SBATCH)\s|endif|\d+[\s,].*=)")]
    private static partial Regex Obeyed();

    [GeneratedRegex(@"^![A-Z][\w -]*:\s")]
    private static partial Regex Stamp();

    [GeneratedRegex(@"^//[\w.-]+/")]
    private static partial Regex Share();

    [GeneratedRegex(@"^banner\s+[a-z-]+(\s+(?<mark>\^C|\S)(?<rest>.*))?$")]
    private static partial Regex Banner();

    [GeneratedRegex("""<<[-~]?\s*['"]?([A-Za-z_]\w*)""")]
    private static partial Regex HereDocument();

    [GeneratedRegex("^[^#]*[\\s=]\"")]
    private static partial Regex OpenString();
}
