using System.Text;
using System.Text.RegularExpressions;

namespace MsaTools.Texts;

/// <summary>
/// Lines that have the same tokens but for their values: the first of them, and how the others differ from it.
/// </summary>
internal sealed class LineShape
{
    private readonly Slot[] _slots;

    public LineShape(string example, ReadOnlySpan<LogToken> tokens, int number)
    {
        Example = example;
        Numbers = [number];
        _slots = new Slot[tokens.Length];
        for (int place = 0; place < tokens.Length; place++)
        {
            _slots[place] = new Slot
            {
                Token = tokens[place],
                Common = tokens[place].Length,
                CommonEnd = tokens[place].Length,
                Seen = Look(example, tokens[place]),
            };
        }
    }

    [Flags]
    private enum Sights : byte
    {
        SpaceBefore = 1,
        NoSpaceBefore = 2,
        SpaceInside = 4,
        OtherText = 8,
    }

    public string Example { get; }

    public List<int> Numbers { get; }

    public int Count => _slots.Length;

    public bool IsValue(int place) => _slots[place].Token.IsValue;

    public ReadOnlySpan<char> Text(int place) => Example.AsSpan(_slots[place].Token.Start, _slots[place].Token.Length);

    [MethodImpl(Jit.Hot)]
    public void Add(string line, ReadOnlySpan<LogToken> tokens, int number)
    {
        Numbers.Add(number);
        for (int place = 0; place < tokens.Length; place++)
        {
            var token = tokens[place];
            _slots[place].Seen |= Look(line, token);
            if (token.IsValue)
            {
                Compare(place, line.AsSpan(token.Start, token.Length), token.Length, token.Length);
            }
        }
    }

    /// <summary>Takes in a shape of later lines that differs only in one word, which becomes a value.</summary>
    public void Absorb(LineShape other, int differing)
    {
        Numbers.AddRange(other.Numbers);
        _slots[differing].Token.IsValue = true;
        for (int place = 0; place < _slots.Length; place++)
        {
            _slots[place].Seen |= other._slots[place].Seen;
            Compare(place, other.Text(place), other._slots[place].Common, other._slots[place].CommonEnd);
        }
    }

    /// <summary>
    /// The line with a mark where the lines vary, and a regular expression that captures what stands there.
    /// </summary>
    public (string Template, string Pattern) Describe()
    {
        var template = new StringBuilder();
        var pattern = new StringBuilder(@"^\s*");
        for (int place = 0; place < _slots.Length; place++)
        {
            var seen = _slots[place].Seen;
            if (place > 0 && seen.HasFlag(Sights.SpaceBefore))
            {
                template.Append(' ');
                pattern.Append(seen.HasFlag(Sights.NoSpaceBefore) ? @"\s*" : @"\s+");
            }
            var constant = seen.HasFlag(Sights.OtherText) ? Label(Text(place)[.._slots[place].Common]) : Text(place);
            template.Append(constant);
            pattern.Append(Regex.Escape(constant.ToString()));
            if (seen.HasFlag(Sights.OtherText))
            {
                template.Append("<*>");
                pattern.Append(seen.HasFlag(Sights.SpaceInside) ? @"([\s\S]+?)" : @"(\S+?)");

                // Whole words that end every value are no part of it. A value never starts with a blank, so some of it
                // is left.
                var end = Text(place)[^_slots[place].CommonEnd..];
                end = end.IndexOf(' ') is >= 0 and int blank && constant.IsEmpty ? end[blank..] : default;
                template.Append(end);
                pattern.Append(Regex.Escape(end.ToString()));
            }
        }
        return (template.ToString(), pattern.Append(@"\s*$").ToString());
    }

    /// <summary>
    /// Of the start that all values share, the part that names them, as "node-" does. No word or number is cut.
    /// </summary>
    private static ReadOnlySpan<char> Label(ReadOnlySpan<char> common)
    {
        int length = common.IndexOfAnyInRange('0', '9') is >= 0 and int digit ? digit : common.Length;
        while (length > 0 && (char.IsLetter(common[length - 1]) || char.IsSurrogate(common[length - 1])))
        {
            length--;
        }
        return length > 1 && char.IsLetter(common[0]) && !common[..length].Contains(' ') ? common[..length] : default;
    }

    [MethodImpl(Jit.Inline)]
    private static Sights Look(string line, LogToken token)
    {
        var sights =
            token.Start > 0 && char.IsWhiteSpace(line[token.Start - 1]) ? Sights.SpaceBefore : Sights.NoSpaceBefore;
        for (int i = token.Start; token.IsValue && i < token.End; i++)
        {
            sights |= char.IsWhiteSpace(line[i]) ? Sights.SpaceInside : 0;
        }
        return sights;
    }

    [MethodImpl(Jit.Inline)]
    private void Compare(int place, ReadOnlySpan<char> text, int common, int commonEnd)
    {
        ref var slot = ref _slots[place];
        var own = Text(place);
        int shared = own.CommonPrefixLength(text);
        slot.Common = Math.Min(slot.Common, Math.Min(shared, common));
        int sharedEnd = shared == own.Length && shared == text.Length ? shared : 0;
        while (sharedEnd < Math.Min(own.Length, text.Length) && own[^(sharedEnd + 1)] == text[^(sharedEnd + 1)])
        {
            sharedEnd++;
        }
        slot.CommonEnd = Math.Min(slot.CommonEnd, Math.Min(sharedEnd, commonEnd));
        if (shared < own.Length || shared < text.Length)
        {
            // Every value keeps at least one character to be captured.
            slot.Seen |= Sights.OtherText;
            slot.Common = Math.Min(slot.Common, Math.Min(own.Length, text.Length) - 1);
        }
    }

    /// <summary>
    /// A token of the example, the lengths of the start and the end that it has in every line, and what else was seen
    /// there.
    /// </summary>
    private struct Slot
    {
        public LogToken Token;
        public int Common;
        public int CommonEnd;
        public Sights Seen;
    }
}
