using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Reads the words of lines: those of the message, and of the header only its level or outcome.</summary>
/// <param name="headers">Of the log.</param>
/// <param name="ownNames">Words that are values wherever they stand.</param>
internal sealed class MessageReader(List<LogHeader> headers, HashSet<string> ownNames)
{
    /// <summary>A shorter message is told by its source too.</summary>
    private const int FewestWords = 2;

    /// <summary>So many separators, and about as many as words, make a delimited row.</summary>
    private const int FewestSeparators = 3;

    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private readonly List<string> _words = ["<*>"];
    private readonly List<Symbol> _symbols = [];
    private readonly List<Token> _scratch = [];

    public string Word(int number) => _words[number];

    [MethodImpl(Jit.Hot)]
    public Symbol[] Read(LineShape shape)
    {
        var line = new ParsedLine(shape, _scratch);
        var (source, message, end, level) = HeaderFields.Locate(headers, line);
        int words = line.Tokens.Take(message..end).Count(token => token.Role is LogRole.Word or LogRole.Kept);
        _symbols.Clear();
        foreach (int place in Enumerable.Range(0, message).Concat(Enumerable.Range(end, line.Count - end)))
        {
            bool isLevel = place == level && !ownNames.Contains(line.Text(place).ToString());
            bool tells =
                place < message
                && (isLevel || HeaderFields.Tells(line, place) || (place >= source && words < FewestWords));
            if (line.Is(place, LogRole.Kept) || (line.Is(place, LogRole.Word) && tells))
            {
                _symbols.Add(new Symbol(Number(line.Text(place)), Cues.Fixed));
            }
        }

        // Some programs mark a warning with a sign before its message.
        if (message < end && line.Text(message) is "#" or "!" or "!!" or "!!!" && line.HasBlankBefore(message + 1))
        {
            _symbols.Add(new Symbol(Number(line.Text(message)), Cues.Fixed));
        }
        AddMessage(line, message, end, words);
        (shape.Outcome, shape.Length) = (Outcome.Of(line), _symbols.Count(symbol => !symbol.IsValue));
        return [.. _symbols];
    }

    /// <summary>Marks the values of a line that its own shape cannot show.</summary>
    public void MarkValues(ParsedLine line)
    {
        HeaderFields.MarkValues(headers, line);
        for (int place = 0; place < line.Count; place++)
        {
            if (!line.Is(place, LogRole.Mark) && !line.Tokens[place].Varies && IsKnownValue(line, place))
            {
                line.Vary(place);
            }
        }
    }

    /// <summary>Whether it is a log's own name, or was a value in the baseline.</summary>
    private bool IsKnownValue(ParsedLine line, int place) =>
        !line.Is(place, LogRole.Kept)
        && (line.WereValues?[place] == true || (ownNames.Count > 0 && ownNames.Contains(line.Text(place).ToString())));

    [MethodImpl(Jit.Hot)]
    private void AddMessage(ParsedLine line, int message, int end, int words)
    {
        int separators = Enumerable.Range(message, end - message).Count(place => IsSeparator(line, place));
        bool isRow = separators >= FewestSeparators && 2 * separators >= words;
        int depth = 0;
        char quote = default;
        var opening = Cues.None;
        var start = Cues.First;
        for (int place = message; place < end; place++)
        {
            var text = line.Text(place);
            if (line.Is(place, LogRole.Mark))
            {
                bool opensQuote = quote == default && (text is "\"" || (text is "'" && !FollowsWord(line, place)));
                quote = opensQuote ? text[0] : (text[0] == quote ? default : quote);
                depth = Math.Max(0, depth + (text is "(" or "[" ? 1 : 0) - (text is ")" or "]" ? 1 : 0));
                opening |= opensQuote || text is "(" or "[" ? Cues.Opens : 0;
                continue;
            }
            var cues = opening | start | (quote != default ? Cues.Quoted : 0) | (depth > 0 ? Cues.Bracketed : 0);
            opening = start = Cues.None;
            if (line.Is(place, LogRole.Value) || IsKnownValue(line, place))
            {
                cues |= line.Is(place, LogRole.Word) && line.WereValues?[place] == true ? Cues.HeldWord : 0;
                MessageCluster.Append(_symbols, new Symbol(Symbol.Values, cues));
                continue;
            }
            cues |=
                OwnCues(line, place, cues)
                | (isRow && !cues.HasFlag(Cues.Bracketed) && IsInCell(line, place) ? Cues.Cell : 0);
            _symbols.Add(new Symbol(Number(text), cues));
        }
    }

    private static Cues OwnCues(ParsedLine line, int place, Cues known)
    {
        var word = line.Text(place);
        var before = line.Text(place - 1);
        var label = line.LabelOf(place);
        bool isFirst = known.HasFlag(Cues.First);
        bool isMember =
            line.Text(place + 1) is "\""
            && line.Text(place + 2) is ":"
            && !(before is "\"" && line.Is(place - 2, LogRole.Word));
        bool isKey = line.Text(place + 1) is "=" || isMember;
        bool isOutcome =
            (LogWords.MessageKeys.Contains(label) || LogWords.IsKeyedLevel(label, word)) && before is "=" or "\"";
        bool isNoun = !isFirst && line.Is(place - 1, LogRole.Word) && !LogWords.FunctionWords.Contains(before);
        bool isLikeName = (char.IsUpper(word[0]) && !isFirst) || word.ContainsAny(".-_");
        bool isShouted = char.IsUpper(word[0]) && !word.ContainsAnyInRange('a', 'z');
        bool isFunction = LogWords.FunctionWords.Contains(word);
        bool isPredicate = LogWords.IsParticiple(word) || (LogWords.Copulas.Contains(before) && !isLikeName);
        bool isSure = LogWords.SureLabels.Contains(label);

        // After a mere preposition, capitals spell a state: from NEW to RUNNING.
        bool followsLabel =
            LogWords.NameLabels.Contains(label) && !(isShouted && LogWords.FunctionWords.Contains(label));

        // A participle after a noun is its verb: Volume attached.
        followsLabel &= !(
            LogWords.IsParticiple(word)
            && line.Is(place - 1, LogRole.Word)
            && !isSure
            && !LogWords.FunctionWords.Contains(label)
        );
        bool isNamed =
            followsLabel || LogWords.VerbsOfUsers.Contains(line.Text(place + 1)) || LeadsToLabel(line, place);

        // As in perl:amd64. A number after the colon would make it a key.
        bool isQualified =
            line.Text(place + 1) is ":"
            && !line.HasBlankBefore(place + 2)
            && line.Text(place + 2) is [>= 'a' and <= 'z', ..];
        static Cues If(bool holds, Cues cues) => holds ? cues : Cues.None;
        return If(line.Is(place, LogRole.Kept) || isKey || isOutcome, Cues.Fixed)
            | If(LogWords.Actions.Contains(word) && !isNoun, Cues.Fixed)
            | If(!isKey && line.Is(place, LogRole.Word) && LogWords.IsState(word), Cues.Fixed | Cues.State)
            | If(isFunction || isPredicate, Cues.Grammar)
            | If(isNamed && !isFunction, Cues.AfterLabel)
            | If(isSure, Cues.AfterSureLabel)
            | If(isQualified || (before is ":" && !isFirst && !line.HasBlankBefore(place)), Cues.Joined)
            | If(isLikeName, Cues.LikeName)
            | If(isShouted, Cues.Capitals);
    }

    /// <summary>Whether it starts a name that a label follows: the Print Spooler service.</summary>
    private static bool LeadsToLabel(ParsedLine line, int place)
    {
        int end = place;
        while (line.Text(place - 1) is "the" or "The" && line.Is(end, LogRole.Word) && char.IsUpper(line.Text(end)[0]))
        {
            end++;
        }
        return end > place && LogWords.NameLabels.Contains(line.Text(end));
    }

    private static bool FollowsWord(ParsedLine line, int place) =>
        line.Is(place - 1, LogRole.Word) && !line.HasBlankBefore(place);

    /// <summary>In a sentence, a blank follows a comma.</summary>
    private static bool IsSeparator(ParsedLine line, int place) =>
        line.Text(place) is "," or ";" or "|" && !line.HasBlankBefore(place + 1);

    /// <summary>Whether it is in a cell of a word or two, which is no message.</summary>
    private static bool IsInCell(ParsedLine line, int place)
    {
        bool IsEdge(int other) =>
            other < 0 || other >= line.Count || line.Text(other) is "\"" || IsSeparator(line, other);
        return (IsEdge(place - 1) && (IsEdge(place + 1) || IsEdge(place + 2)))
            || (IsEdge(place + 1) && IsEdge(place - 2));
    }

    private int Number(ReadOnlySpan<char> text)
    {
        string word = text.ToString();
        if (_numbers.TryAdd(word, _words.Count))
        {
            _words.Add(word);
        }
        return _numbers[word];
    }
}
