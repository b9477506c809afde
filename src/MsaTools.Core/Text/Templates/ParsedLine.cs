using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

internal enum LogRole : byte
{
    Word,
    Mark,
    Value,

    /// <summary>A word or a value that is never merged with others.</summary>
    Kept,
}

/// <summary>A token of a log's line.</summary>
/// <param name="Token">Its place and its kind.</param>
/// <param name="Role">What it does in the line.</param>
/// <param name="Slot">The first slot that it holds, as seen in all lines of the shape; the default if none.</param>
/// <param name="Varies">Whether those lines differ in it.</param>
internal readonly record struct LogToken(Token Token, LogRole Role, Slot Slot, bool Varies);

/// <summary>The line of a shape as typed tokens, of which those are values that look it or that vary.</summary>
internal sealed class ParsedLine
{
    [MethodImpl(Jit.Hot)]
    public ParsedLine(LineShape shape, List<Token> scratch)
    {
        Line = shape.Line;
        Tokenizer.Split(Line, scratch);
        SplitOffLevel(scratch, shape);
        Tokens = new List<LogToken>(scratch.Count);
        var slots = shape.Slots.AsSpan();
        for (int next = 0; next < scratch.Count; next++)
        {
            var token = scratch[next];
            if (slots is [{ Kind: SlotKind.Quoted } quoted, ..] && token.End > quoted.Start)
            {
                // The quoted text is one token, even if it is empty or blank. The closing quote follows.
                Tokens.Add(new(new(quoted.Start, quoted.End, TokenKind.Word), LogRole.Value, quoted, quoted.Varies));
                slots = slots[1..];
                next = scratch.FindIndex(next, own => own.Start >= quoted.End) - 1;
                continue;
            }
            int held = 0;
            bool varies = false;
            bool isKept = false;
            for (; held < slots.Length && slots[held].Start < token.End; held++)
            {
                varies |= slots[held].Varies;
                isKept |= slots[held].Kind == SlotKind.Kept;
            }
            var role =
                isKept || (token.Kind == TokenKind.Mark && LogWords.Verdicts.Contains(Line[token.Start])) ? LogRole.Kept
                : held > 0 || token.Kind > TokenKind.Mark ? LogRole.Value
                : token.Kind == TokenKind.Mark ? LogRole.Mark
                : LogRole.Word;
            Tokens.Add(new LogToken(token, role, held > 0 ? slots[0] : default, varies));
            slots = slots[held..];
        }
        for (int place = 0; place < Tokens.Count; place++)
        {
            if (Tokens[place].Role == LogRole.Word && IsValueWord(place))
            {
                Tokens[place] = Tokens[place] with { Role = LogRole.Value };
            }
        }
        WereValues = shape.Baseline is var (kind, _) ? Baseline.ValuesIn(this, kind.Template.Template) : null;
    }

    public string Line { get; }

    /// <summary>For an example from a baseline, which of its tokens were values there.</summary>
    public bool[]? WereValues { get; }

    public List<LogToken> Tokens { get; }

    public int Count => Tokens.Count;

    /// <summary>Empty past either end.</summary>
    public ReadOnlySpan<char> Text(int place) => (uint)place < Count ? Tokens[place].Token.In(Line) : default;

    public bool Is(int place, LogRole role) => (uint)place < Count && Tokens[place].Role == role;

    public bool HasBlankBefore(int place) =>
        place > 0 && place < Count && Tokens[place].Token.Start > Tokens[place - 1].Token.End;

    /// <summary>The word before a token, past any colon, equals sign, quote or parenthesis.</summary>
    public ReadOnlySpan<char> LabelOf(int place)
    {
        do
        {
            place--;
        } while (Text(place) is ":" or "=" or "\"" or "'" or "(");
        return Text(place);
    }

    /// <summary>Makes a token a value that other lines may have in any form, unless it is a number or quoted.</summary>
    public void Vary(int place)
    {
        var own = Tokens[place];
        bool keepsForm = own.Token.Kind is TokenKind.Time or TokenKind.Number || own.Slot.Kind == SlotKind.Quoted;
        Tokens[place] = own with { Role = LogRole.Value, Varies = true, Slot = keepsForm ? own.Slot : default };
    }

    /// <summary>Makes a token of a level that is joined to a date or to the name of a thread.</summary>
    private void SplitOffLevel(List<Token> tokens, LineShape shape)
    {
        if (LineMasker.HasLevelLetter(Line) && tokens[0].Length > 1 && shape.Slots is [{ Start: 1 }, ..])
        {
            tokens[0] = new Token(1, tokens[0].End, TokenKind.Number);
            tokens.Insert(0, new Token(0, 1, TokenKind.Word));
        }
        for (int place = 0; place < tokens.Count; place++)
        {
            var (start, end, _) = tokens[place];
            if (LineMasker.LevelAfterSlash(Line, start, end) is > 0 and int slash)
            {
                tokens[place] = tokens[place] with { End = slash };
                tokens.InsertRange(
                    place + 1,
                    [new(slash, slash + 1, TokenKind.Mark), new(slash + 1, end, TokenKind.Word)]
                );
            }
        }
    }

    /// <summary>A truth value, a word for nothing, a host, a number's unit, or a part of a date.</summary>
    private bool IsValueWord(int place)
    {
        var word = Text(place);
        if (LogWords.Truths.Contains(word))
        {
            return !LogWords.MessageKeys.Contains(LabelOf(place));
        }
        if (LogWords.Placeholders.Contains(word))
        {
            return Text(place - 1) is "<" or "(" or "[" or "=" or "," || word is "null" or "NULL";
        }
        if (word.Contains('.') && Text(place + 1) is ":" && Is(place + 2, LogRole.Value) && !HasBlankBefore(place + 2))
        {
            // It is a host before its port, or a file before a line's number.
            return Tokens[place + 2].Token.Kind == TokenKind.Number;
        }
        bool followsValue = Is(place - 1, LogRole.Value);
        if (followsValue && LogWords.Units.Contains(word))
        {
            return Tokens[place - 1].Token.Kind != TokenKind.Word;
        }
        if (followsValue && Tokens[place - 1].Token.Kind == TokenKind.Time && DateWords.IsZone(word))
        {
            return true;
        }

        // A weekday may have a comma or its month between it and the number.
        bool isNearValue = followsValue || Is(place + 1, LogRole.Value) || Is(place + 2, LogRole.Value);
        return isNearValue && char.IsUpper(word[0]) && DateWords.Names.Contains(word);
    }
}
