using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>What the fields of one line's header are: values, a level, or the name of its source.</summary>
internal static class HeaderFields
{
    /// <summary>Logs of Configuration Manager have their message between these, and then their header.</summary>
    public const string CMTraceOpening = "<![LOG[";
    private const string CMTraceClosing = "]LOG]!>";

    /// <summary>The tokens of a line's message, where the name of its source starts, and any unlisted level.</summary>
    public static (int Source, int Start, int End, int Level) Locate(List<LogHeader> headers, ParsedLine line)
    {
        if (line.Line.StartsWith(CMTraceOpening, StringComparison.Ordinal))
        {
            int closing = line.Line.LastIndexOf(CMTraceClosing, StringComparison.Ordinal);
            int start = line.Tokens.Count(own => own.Token.Start < CMTraceOpening.Length);
            return (start, start, closing < 0 ? line.Count : line.Tokens.Count(own => own.Token.Start < closing), -1);
        }
        var fields = LogHeader.Best(headers, line);
        int message = fields is [.., var last] ? last.End : 0;
        bool hasSource = fields is [.., { Look: var look }] && look.HasFlag(FieldLook.Source);
        return (
            !hasSource ? message : (fields is [.., var before, _] ? before.End : 0),
            message,
            line.Count,
            UnlistedLevel(line, fields)
        );
    }

    /// <summary>
    /// Marks what another day, host or process would change, whether it varied or not. A level and the name of the
    /// source stay.
    /// </summary>
    public static void MarkValues(List<LogHeader> headers, ParsedLine line)
    {
        var fields = LogHeader.Best(headers, line);

        // Where no known level stands in the header, a word in brackets may be one.
        bool hasLevel = fields.Exists(field => field.Look.HasFlag(FieldLook.Level));
        int level = UnlistedLevel(line, fields);
        for (int field = 0, place = 0; field < fields.Count; field++)
        {
            var look = fields[field].Look;
            bool isName =
                (hasLevel && look is FieldLook.Bracketed or FieldLook.BeforeBar) || IsHost(line, fields, field);
            for (; place < fields[field].End; place++)
            {
                bool isValue = line.Is(place, LogRole.Value);
                if (isValue || (isName && line.Is(place, LogRole.Word) && !Tells(line, place) && place != level))
                {
                    line.Vary(place);
                }
            }
        }
        for (int place = 0; place < line.Count; place++)
        {
            var token = line.Tokens[place];
            bool isDate =
                token.Token.Kind == TokenKind.Time
                || (token.Token.Kind == TokenKind.Word && DateWords.Names.Contains(line.Text(place)));
            bool hasKey =
                line.Text(place - 1) is "=" or ":" or "\"" && LogWords.HeaderKeys.Contains(line.LabelOf(place));
            if (token.Role == LogRole.Value && (isDate || hasKey))
            {
                line.Vary(place);
            }
        }
    }

    /// <summary>Whether a word of a header is a level or an outcome, which tells one kind from another.</summary>
    public static bool Tells(ParsedLine line, int place)
    {
        var text = line.Text(place);
        bool standsAlone = place == 0 || line.HasBlankBefore(place + 1) || line.Text(place + 1) is "]" or "|";
        return (LogWords.IsLevelLetter(text) && standsAlone)
            || LogWords.Actions.Contains(text)
            || (
                text.Contains('.')
                    ? char.IsUpper(text[^1]) && LogWords.Levels.Contains(text[(text.LastIndexOf('.') + 1)..])
                    : LogWords.IsState(text)
            );
    }

    /// <summary>
    /// In a header without a known level, the place of the first word in capitals, such as GRAVE; −1 for none. Syslog
    /// has no level, but a host there.
    /// </summary>
    private static int UnlistedLevel(ParsedLine line, List<LogField> fields)
    {
        const int ShortestLevel = 3;
        if (IsSyslog(line) || fields.Exists(field => field.Look.HasFlag(FieldLook.Level)))
        {
            return -1;
        }
        int end = fields.FindLast(field => !field.Look.HasFlag(FieldLook.Source)).End;
        return Enumerable
            .Range(0, end)
            .FirstOrDefault(
                place =>
                    line.Is(place, LogRole.Word)
                    && line.Text(place).Length >= ShortestLevel
                    && line.Text(place).ToString().All(char.IsUpper),
                -1
            );
    }

    private static bool IsSyslog(ParsedLine line) =>
        line.Text(0) is "<" || (DateWords.Names.Contains(line.Text(0)) && line.Text(2).Contains(':'));

    /// <summary>Whether a field is one word after a time, and no start of a sentence or name of a logger.</summary>
    private static bool IsHost(ParsedLine line, List<LogField> fields, int field)
    {
        if (field == 0 || fields[field].Look != FieldLook.None || fields[field - 1].Look == FieldLook.None)
        {
            return false;
        }
        var word = line.Text(fields[field].End - 1);
        bool isLogger = fields[field - 1].Look.HasFlag(FieldLook.Level) && word.Contains('.');
        bool opensSentence = char.IsUpper(word[0]) && word.Length > 1 && !word[1..].ContainsAnyExceptInRange('a', 'z');
        return IsSyslog(line) || (fields[field + 1].Look != FieldLook.None && !isLogger && !opensSentence);
    }
}
