using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.RegularExpressions;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Writes a line's key: the line with a mark in the place of each plain value.</summary>
/// <remarks>
/// This is all that is done for every line, so it goes by a run's own look and the word before it. A plain value has a
/// digit, is a path or a login, is a group of a hexadecimal address, or is given to a key that is no level or message.
/// </remarks>
internal sealed class LineMasker(IReadOnlyList<Regex> keep, IReadOnlyList<Regex> mask)
{
    /// <summary>The marks make a key at most twice as long as its line.</summary>
    private const int KeyPerCharacter = 2;

    private readonly bool _hasOverrides = keep.Count + mask.Count > 0;
    private char[] _key = [];
    private Slot[] _slots = [];

    /// <summary>For each character of the line, what the user's patterns make of it.</summary>
    private SlotKind[] _overrides = [];
    private int _keyLength;
    private int _slotCount;

    /// <summary>Tables that are ready before <see cref="Read"/> is compiled need no check at each use.</summary>
    static LineMasker()
    {
        RuntimeHelpers.RunClassConstructor(typeof(Characters).TypeHandle);
        RuntimeHelpers.RunClassConstructor(typeof(LogWords).TypeHandle);
    }

    public ReadOnlySpan<char> Key => _key.AsSpan(0, _keyLength);

    public ReadOnlySpan<Slot> Slots => _slots.AsSpan(0, _slotCount);

    /// <param name="line">Without blanks at its ends.</param>
    /// <param name="variables">If given, it is asked about each word that would stay.</param>
    [MethodImpl(Jit.Hot)]
    public void Read(ReadOnlySpan<char> line, VariablePositions? variables)
    {
        Prepare(line);

        // The key is the line's own text up to each slot, which is copied only then.
        int copied = 0;
        for (int start = 0, end; start < line.Length; start = end)
        {
            var traits = Characters.Of(line[start]);
            if (traits == Traits.Letter && variables is null && !_hasOverrides && !FollowsSign(line, start))
            {
                start = NextDoubtful(line, start);
                if (start == line.Length)
                {
                    break;
                }
                traits = Characters.Of(line[start]);
            }
            end = start + 1;
            if (traits is Traits.Mark or Traits.Blank)
            {
                if (line[start] == '"' && QuotedValueEnd(line, start) is > 0 and int closing)
                {
                    copied = AddSlot(line, copied, new Slot(end, closing, SlotKind.Quoted));
                    end = closing + 1;
                }
                continue;
            }
            end = Characters.EndOfRun(line, start, out traits);
            if (traits == Traits.Mark)
            {
                continue;
            }
            if ((traits & Traits.Slash) != 0 && LevelAfterSlash(line, start, end) is > 0 and int slash)
            {
                copied = AddSlot(line, copied, new Slot(start, slash, SlotKind.Text));
                continue;
            }
            var kind =
                (traits & Traits.Digit) != 0
                    ? NumberSlots.Of(line, start, end, traits)
                    : OfWord(line, start, end, traits);
            kind = _hasOverrides ? Overridden(start, end, kind) : kind;
            if (kind == SlotKind.None && variables is not null)
            {
                Append(line[copied..start]);
                copied = start;
                kind = variables.Holds(Key, line[start..end]) ? SlotKind.Text : kind;
            }
            start += start == 0 && kind == SlotKind.WithDigit && HasLevelLetter(line) ? 1 : 0;
            copied = kind == SlotKind.None ? copied : AddSlot(line, copied, new Slot(start, end, kind));
        }
        Append(line[copied..]);
    }

    /// <summary>Whether it starts with a level's letter and then the month and the day, as Google's logs do.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool HasLevelLetter(ReadOnlySpan<char> line) =>
        line is ['I' or 'W' or 'E' or 'F', '0' or '1', _, _, >= '0' and <= '9', ' ', _, _, ':', ..];

    /// <summary>The place of the slash in a run such as that of [main/WARN]; −1 in any other run.</summary>
    [MethodImpl(Jit.Inline)]
    public static int LevelAfterSlash(ReadOnlySpan<char> line, int start, int end) =>
        line[end..] is [']', ..]
        && char.IsUpper(line[end - 1])
        && line[start..end].LastIndexOf('/') is > 0 and int slash
        && LogWords.Levels.Contains(line[(start + slash + 1)..end])
            ? start + slash
            : -1;

    [MethodImpl(Jit.Inline)]
    private static bool FollowsSign(ReadOnlySpan<char> line, int start) =>
        start > 1 && (line[start - 1] is '=' or ':' || line[start - 2] is '=' or ':');

    /// <summary>The word before a place, past any colon, equals sign, quote, parenthesis or blank.</summary>
    [MethodImpl(Jit.Inline)]
    public static ReadOnlySpan<char> LabelOf(ReadOnlySpan<char> line, int end)
    {
        while (end > 0 && line[end - 1] is ' ' or ':' or '=' or '"' or '\'' or '(')
        {
            end--;
        }
        return line[StartOfWord(line, 0, end)..end];
    }

    [MethodImpl(Jit.Inline)]
    private static int StartOfWord(ReadOnlySpan<char> line, int earliest, int end)
    {
        while (end > earliest && Characters.Of(line[end - 1]) is not (Traits.Blank or Traits.Mark))
        {
            end--;
        }
        return end;
    }

    /// <summary>
    /// The start of the next word with a digit, a sign of a path or key, a quote, or anything but printable ASCII.
    /// </summary>
    /// <remarks>
    /// The words before it are plain. This is written out, as the runtime's search starts unoptimised.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    private static int NextDoubtful(ReadOnlySpan<char> line, int start)
    {
        var codes = MemoryMarshal.Cast<char, ushort>(line);
        int next = start;
        for (; next + Vector128<ushort>.Count <= line.Length; next += Vector128<ushort>.Count)
        {
            var some = Vector128.Create(codes[next..]);
            var doubtful = Within(some, '/', ':') | Within(some, '\u007F', char.MaxValue);
            doubtful |=
                Within(some, '=', '=') | Within(some, '"', '"') | Within(some, '@', '@') | Within(some, '\\', '\\');
            if (doubtful != Vector128<ushort>.Zero)
            {
                next += BitOperations.TrailingZeroCount(doubtful.ExtractMostSignificantBits());
                break;
            }
        }
        return StartOfWord(line, start, next);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector128<ushort> Within(Vector128<ushort> codes, char first, char last) =>
        Vector128.LessThanOrEqual(codes - Vector128.Create((ushort)first), Vector128.Create((ushort)(last - first)));

    [MethodImpl(Jit.Inline)]
    private void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(_key.AsSpan(_keyLength));
        _keyLength += text.Length;
    }

    /// <summary>Writes the line up to a slot, and its mark. Returns how much of the line is dealt with.</summary>
    [MethodImpl(Jit.Inline)]
    private int AddSlot(ReadOnlySpan<char> line, int copied, Slot slot)
    {
        Append(line[copied..slot.Start]);
        _key[_keyLength++] = (char)slot.Kind;
        _slots[_slotCount++] = slot;
        return slot.Kind is SlotKind.Failure or SlotKind.Kept ? slot.Start : slot.End;
    }

    [MethodImpl(Jit.Inline)]
    private static SlotKind OfWord(ReadOnlySpan<char> line, int start, int end, Traits traits)
    {
        var word = line[start..end];
        if ((traits & Traits.Slash) != 0 && IsPathOrLogin(word))
        {
            return SlotKind.Text;
        }
        bool followsColon = start > 1 && line[start - 1] == ':' && char.IsAsciiHexDigit(line[start - 2]);
        bool leadsColon = line[end..] is [':', var next, ..] && char.IsAsciiHexDigit(next);
        if ((followsColon || leadsColon) && word.Length is 2 or 4 && Tokenizer.IsHex(word))
        {
            return SlotKind.Text;
        }
        if (
            FollowsSign(line, start)
            && LogWords.Truths.Contains(word)
            && LabelOf(line, start) is var label
            && LogWords.IsState(label)
            && !LogWords.MessageKeys.Contains(label)
        )
        {
            return word[0] is 't' or 'T' ? SlotKind.Set : SlotKind.Clear;
        }
        bool isValue =
            IsAssigned(line[..start]) && line[end..] is not ['=', ..] && !IsMessage(LabelOf(line, start), word);
        return isValue ? SlotKind.Text : SlotKind.None;
    }

    /// <summary>One slash between words, as in I/O, makes neither.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool IsPathOrLogin(ReadOnlySpan<char> word) =>
        word.Length > 1 && (word[0] == '/' || word.Count('/') > 1 || word.Contains('\\') || word[1..].Contains('@'));

    /// <summary>Whether what comes next is the value of key=value, key = value or "key": value.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsAssigned(ReadOnlySpan<char> before) =>
        before is [.., not '=', '='] or [.., ' ', '=', ' '] or [.., '"', ':'] or [.., '"', ':', ' '];

    [MethodImpl(Jit.Hot)]
    private static bool IsMessage(ReadOnlySpan<char> label, ReadOnlySpan<char> value) =>
        LogWords.MessageKeys.Contains(label) || LogWords.IsState(value) || LogWords.IsKeyedLevel(label, value);

    /// <summary>
    /// Where the quote closes that opens a key's value; 0 if it is none, or if its text must be read.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private int QuotedValueEnd(ReadOnlySpan<char> line, int opening)
    {
        const int BlanksInSentence = 2;

        // An access log quotes the referrer and the browser after the request.
        bool isOfRequest = line[..opening] is [.., ' '] && line[..opening].Contains(" HTTP/", StringComparison.Ordinal);
        int length = isOfRequest || IsAssigned(line[..opening]) ? line[(opening + 1)..].IndexOf('"') : -1;
        if (length < 0)
        {
            return 0;
        }
        var text = line.Slice(opening + 1, length);
        bool isSentence =
            !isOfRequest && text.Count(' ') >= BlanksInSentence && char.IsLetter(text[0]) && !text.Contains('/');
        var label = LabelOf(line, opening);
        bool isKept = _hasOverrides && IsOverridden(opening + 1, length, SlotKind.Kept);
        bool isRead = isSentence || isKept || text is [.., '\\'] || LogWords.IsStatusKey(label);
        return isRead || IsMessage(label, text) ? 0 : opening + 1 + length;
    }

    private SlotKind Overridden(int start, int end, SlotKind kind) =>
        IsOverridden(start, end - start, SlotKind.Kept) ? SlotKind.Kept
        : IsOverridden(start, end - start, SlotKind.Text) && kind != SlotKind.WithDigit ? SlotKind.Text
        : kind;

    private bool IsOverridden(int start, int length, SlotKind kind) =>
        Array.IndexOf(_overrides, kind, start, length) >= 0;

    /// <summary>Makes room, and applies the user's patterns.</summary>
    [MethodImpl(Jit.Inline)]
    private void Prepare(ReadOnlySpan<char> line)
    {
        _keyLength = 0;
        _slotCount = 0;
        if (line.Length >= _slots.Length)
        {
            int room = Math.Max(line.Length + 1, 2 * _slots.Length);
            _key = new char[KeyPerCharacter * room];
            _slots = new Slot[room];
            _overrides = new SlotKind[room];
        }
        if (_hasOverrides)
        {
            _overrides.AsSpan(0, line.Length).Clear();
            Apply(mask, line, SlotKind.Text);
            Apply(keep, line, SlotKind.Kept);
        }
    }

    private void Apply(IReadOnlyList<Regex> patterns, ReadOnlySpan<char> line, SlotKind kind)
    {
        foreach (var pattern in patterns)
        {
            foreach (var match in pattern.EnumerateMatches(line))
            {
                _overrides.AsSpan(match.Index, match.Length).Fill(kind);
            }
        }
    }
}
