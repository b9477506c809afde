using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>What a field of a header looks like. A field can look like several things.</summary>
[Flags]
internal enum FieldLook
{
    None = 0,
    Time = 1,
    Level = 2,
    Bracketed = 4,
    BeforeBar = 8,
    Dash = 16,

    /// <summary>It ends in a colon, as the name of a program or a component does.</summary>
    Source = 32,
}

/// <summary>What stands between blanks or bars, or in square brackets.</summary>
/// <param name="End">The place of the token after it.</param>
/// <param name="Look">What it looks like.</param>
internal readonly record struct LogField(int End, FieldLook Look);

/// <summary>
/// The fields before the message, found by their regularity: nearly all lines have the same landmarks.
/// </summary>
/// <remarks>Whatever stands between two landmarks, such as a host's name, belongs to the header too.</remarks>
internal sealed class LogHeader
{
    private const int MostFields = 24;
    private const int MostSkipped = 4;

    /// <summary>A landmark may come so much later than usual, as after a name with a blank in it.</summary>
    private const int Slack = 2;

    /// <summary>
    /// The share of lines that must have a landmark, and the share that must have it at one distance.
    /// </summary>
    private const double Regular = 0.9;
    private const double Aligned = 0.6;

    /// <summary>Fewer shapes than this show no regularity, so only a host's name may stand between landmarks.</summary>
    private const int FewShapes = 4;

    private const int MostHeaders = 4;
    private const FieldLook Opening = FieldLook.Time | FieldLook.Level;

    /// <summary>Each landmark, and how many fields usually come between it and the one before.</summary>
    private readonly List<(FieldLook Look, int Skipped)> _landmarks = [];

    /// <summary>The headers of a log. There are several if lines of several programs are mixed.</summary>
    public static List<LogHeader> Learn(LineShape[] sample)
    {
        var headers = new List<LogHeader>();
        var scratch = new List<Token>();
        var lines = sample
            .Select(shape => Fields(new ParsedLine(shape, scratch)))
            .Where(fields => Find(fields, 0, Opening, MostSkipped) >= 0)
            .ToList();
        while (lines.Count > Math.Min(1, headers.Count) && headers.Count < MostHeaders)
        {
            // The first landmark tells one program's lines from another's.
            (int, FieldLook) FirstOf(List<LogField> fields) =>
                Find(fields, 0, Opening, MostSkipped) is int place ? (place, fields[place].Look) : default;
            var commonest = lines.GroupBy(FirstOf).MaxBy(same => same.Count())!;
            headers.Add(new LogHeader([.. commonest]));
            lines.RemoveAll(fields => FirstOf(fields) == commonest.Key);
        }
        return headers;
    }

    private LogHeader(List<List<LogField>> lines)
    {
        var cursors = new int[lines.Count];
        while (NextLandmark(lines, cursors) is var (look, skipped))
        {
            if (lines.Count < FewShapes && _landmarks.Count > 0 && skipped > 1 && (look & Opening) == 0)
            {
                break;
            }
            _landmarks.Add((look, skipped));
            for (int line = 0; line < lines.Count; line++)
            {
                int found = Find(lines[line], cursors[line], look, skipped + Slack);
                cursors[line] = found < 0 ? MostFields : found + 1;
            }
            if (look == FieldLook.Source)
            {
                break;
            }
        }
    }

    /// <summary>A line's fields under the header that fits it best.</summary>
    public static List<LogField> Best(List<LogHeader> headers, ParsedLine line)
    {
        var fields = Fields(line);
        return fields[..headers.Select(header => header.Follow(fields)).DefaultIfEmpty().Max()];
    }

    /// <summary>How many fields there are up to the last landmark that a line has.</summary>
    private int Follow(List<LogField> fields)
    {
        int cursor = 0;
        foreach (var (look, skipped) in _landmarks)
        {
            int found = Find(fields, cursor, look, cursor == 0 ? skipped : skipped + Slack);
            if (found < 0)
            {
                break;
            }
            cursor = found + 1;
        }
        return cursor;
    }

    private static (FieldLook Look, int Skipped)? NextLandmark(List<List<LogField>> lines, int[] cursors)
    {
        for (int skipped = 0; skipped <= MostSkipped; skipped++)
        {
            for (var look = FieldLook.Time; look <= FieldLook.Source; look = (FieldLook)((int)look << 1))
            {
                int aligned = 0;
                int near = 0;
                for (int line = 0; line < lines.Count; line++)
                {
                    int found = Find(lines[line], cursors[line], look, skipped + Slack);
                    aligned += found == cursors[line] + skipped ? 1 : 0;
                    near += found >= 0 ? 1 : 0;
                }
                if (aligned >= Aligned * lines.Count && near >= Regular * lines.Count)
                {
                    return (look, skipped);
                }
            }
        }
        return null;
    }

    /// <summary>
    /// The first field with a look, up to so many after a place; −1 if there is none before a source.
    /// </summary>
    private static int Find(List<LogField> fields, int from, FieldLook look, int mostSkipped)
    {
        for (int place = from; place < fields.Count && place <= from + mostSkipped; place++)
        {
            if ((fields[place].Look & look) != 0)
            {
                return place;
            }
            if (fields[place].Look == FieldLook.Source)
            {
                break;
            }
        }
        return -1;
    }

    /// <summary>The first fields, up to a quote, a key with its value, or a verb: those belong to a message.</summary>
    [MethodImpl(Jit.Hot)]
    private static List<LogField> Fields(ParsedLine line)
    {
        var fields = new List<LogField>();
        for (int start = 0, end = 0; start < line.Count && fields.Count < MostFields; start = end)
        {
            int depth = 0;
            do
            {
                var text = line.Text(end++);
                if (depth == 0 && text is "\"" or "=" or "{")
                {
                    return fields;
                }
                depth = Math.Max(0, depth + (text is "[" ? 1 : 0) - (text is "]" ? 1 : 0));
            } while (end < line.Count && (depth > 0 || !EndsField(line, end)));
            if (end == start + 1 && LogWords.FunctionWords.Contains(line.Text(start)))
            {
                break;
            }
            fields.Add(new LogField(end, LookOf(line, start, end)));
        }
        return fields;
    }

    private static bool EndsField(ParsedLine line, int next) =>
        line.Text(next) is not "|"
        && (
            line.HasBlankBefore(next)
            || line.Text(next - 1) is "|"
            || (line.Text(next - 1) is "]" && line.Text(next) is "[")
        );

    private static FieldLook LookOf(ParsedLine line, int start, int end)
    {
        const int EpochDigits = 10;
        var look = line.Text(end - 1) switch
        {
            ":" when end < line.Count && !LogWords.States.Contains(line.Text(start)) => FieldLook.Source,
            "|" => FieldLook.BeforeBar,
            "]" when line.Text(start) is "[" => FieldLook.Bracketed,
            "-" or "---" when end == start + 1 => FieldLook.Dash,
            _ => FieldLook.None,
        };
        int words = 0;
        bool hasLevel = false;
        bool hasTime = false;
        for (int place = start; place < end; place++)
        {
            var text = line.Text(place);
            var kind = line.Tokens[place].Token.Kind;
            hasTime |=
                kind == TokenKind.Time || (kind == TokenKind.Number && text is ['1', ..] && text.Length == EpochDigits);
            hasLevel |= LogWords.Levels.Contains(text);
            words += line.Is(place, LogRole.Word) ? 1 : 0;
        }
        return look | (hasTime && words == 0 ? FieldLook.Time : 0) | (hasLevel && words == 1 ? FieldLook.Level : 0);
    }
}
