using MsaTools.Comparison.Pairwise;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>How firmly a shared token holds lines together. The numbers are its weight in aligning them.</summary>
internal enum AnchorWeight
{
    /// <summary>A value that happens to be the same. Beside one that varies, it is a part of that.</summary>
    Value = 1,
    Code = 2,
    Mark = 3,
    Word = 9,
}

/// <summary>A token that all lines of a kind have, and the gap after it.</summary>
/// <param name="Text">It has no blank.</param>
/// <param name="AnchorWeight">Of the token.</param>
/// <param name="Holds">What it would bring to a gap.</param>
/// <param name="After">The gap.</param>
internal readonly record struct Anchor(string Text, AnchorWeight AnchorWeight, Holds Holds, Gap After);

/// <summary>The tokens that some lines share, and the gaps between them. The first anchor is empty.</summary>
internal sealed class Outline
{
    /// <summary>Where lines differ over more tokens than this, the rest of that stretch is one gap.</summary>
    private const int MostAligned = 1 << 10;

    /// <summary>A unit of weight outweighs any place.</summary>
    private const int OfWeight = 4 * MostAligned;

    private static readonly Anchor Start = new("", AnchorWeight.Word, 0, Gap.Tight);

    /// <param name="line">Of one shape.</param>
    /// <param name="status">The place of its status; −1 for none.</param>
    [MethodImpl(Jit.Hot)]
    public Outline(ParsedLine line, int status)
    {
        for (int place = 0; place < line.Count; place++)
        {
            var (token, role, slot, varies) = line.Tokens[place];
            var text = line.Text(place);
            var after = line.HasBlankBefore(place + 1) ? Gap.Blank : Gap.Tight;
            if (slot.Kind == SlotKind.Quoted)
            {
                AddQuoted(text, varies);
                continue;
            }
            if (
                role == LogRole.Value
                && token.Kind == TokenKind.Code
                && slot.Start == token.Start
                && Label(text, slot) is > 0 and int length
            )
            {
                Anchors.Add(new Anchor(text[..length].ToString(), AnchorWeight.Code, Holds.NoFinalDigit, Gap.Tight));
                text = text[length..];
            }
            bool hasDigit = varies
                ? slot.Kind is SlotKind.WithDigit or SlotKind.Success
                : text.ContainsAnyInRange('0', '9');
            var holds = (hasDigit ? 0 : Holds.NoFinalDigit) | (place == status ? Holds.Status : 0);
            holds |=
                token.Kind != TokenKind.Word ? 0 : (LogWords.IsState(text) || varies ? Holds.State : Holds.PlainWord);
            var weight =
                role == LogRole.Mark ? AnchorWeight.Mark
                : role != LogRole.Value ? AnchorWeight.Word
                : token.Kind == TokenKind.Code || place == status ? AnchorWeight.Code
                : AnchorWeight.Value;
            if (place == status && Anchors[^1].After.HasText)
            {
                // An empty anchor keeps the status from joining the value before it.
                Anchors.Add(Start);
            }
            if (varies)
            {
                Widen(Gap.Of(text, holds), after);
            }
            else
            {
                Anchors.Add(new Anchor(text.ToString(), weight, holds, after));
            }
        }
    }

    public List<Anchor> Anchors { get; private set; } = [Start];

    /// <summary>Keeps the heaviest run of tokens that another outline has too.</summary>
    [MethodImpl(Jit.Hot)]
    public void Merge(Outline other, Work work)
    {
        var merged = new List<Anchor>(Anchors.Count);
        var pairs = SharedAnchors(Anchors, other.Anchors, work);
        pairs.Add((Anchors.Count, other.Anchors.Count));
        for (int pair = 0; pair + 1 < pairs.Count; pair++)
        {
            var (own, theirs) = pairs[pair];
            var gap = Between(Anchors, own, pairs[pair + 1].Own)
                .Or(Between(other.Anchors, theirs, pairs[pair + 1].Other));
            merged.Add(Anchors[own] with { After = gap });
        }
        Anchors = merged;
    }

    /// <summary>Makes one gap of a list or a time stamp, whose separators and constant parts tell nothing.</summary>
    public void JoinValues()
    {
        var anchors = Anchors;
        Anchors = [];
        static bool IsOpen(Anchor own) => own.After.HasText && !own.After.Has(Holds.Status);
        static bool IsSeparator(Anchor own) => own.Text is "," or ":" or ";" or "|";
        for (int first = 0, end; first < anchors.Count; first = end)
        {
            // Values, and the separators between them, make a run after an anchor that stays.
            end = first + 1;
            for (int next = end; next < anchors.Count && !anchors[next - 1].After.Has(Holds.Status); next++)
            {
                bool followsValue = IsOpen(anchors[next - 1]) || anchors[next - 1].AnchorWeight == AnchorWeight.Value;
                bool joins =
                    anchors[next].AnchorWeight == AnchorWeight.Value || (IsSeparator(anchors[next]) && followsValue);
                if (!joins || anchors[next].After.Has(Holds.Status | Holds.Nothing) && anchors[next].After.HasText)
                {
                    break;
                }
                end = anchors[next].AnchorWeight == AnchorWeight.Value || IsOpen(anchors[next]) ? next + 1 : end;
            }
            if (anchors.FindIndex(first, end - first, IsOpen) >= 0)
            {
                Anchors.Add(anchors[first] with { After = Between(anchors, first, end) });
            }
            else
            {
                Anchors.AddRange(anchors[first..end]);
            }
        }
    }

    /// <summary>
    /// The length of the start that names a value in every line, as "node-" does. No word or number is cut.
    /// </summary>
    private static int Label(ReadOnlySpan<char> text, Slot slot)
    {
        int length = Math.Min(slot.Common, text.IndexOfAnyInRange('0', '9'));
        while (length > 0 && text[length - 1] is not ('-' or '_' or '.'))
        {
            length--;
        }
        return length > 1 && char.IsLetter(text[0]) && slot.Kind == SlotKind.WithDigit ? length : 0;
    }

    private static Gap Between(List<Anchor> anchors, int first, int end)
    {
        var gap = anchors[first].After;
        for (int next = first + 1; next < end; next++)
        {
            gap = gap.Across(Gap.Of(anchors[next].Text, anchors[next].Holds), anchors[next].After);
        }
        return gap;
    }

    /// <summary>The places of a common subsequence of greatest weight, after the equal ends are set aside.</summary>
    [MethodImpl(Jit.Hot)]
    private static List<(int Own, int Other)> SharedAnchors(List<Anchor> own, List<Anchor> other, Work work)
    {
        int head = 0;
        int tail = 0;
        int shorter = Math.Min(own.Count, other.Count);
        while (head < shorter && own[head].Text == other[head].Text)
        {
            head++;
        }
        while (head + tail < shorter && own[^(tail + 1)].Text == other[^(tail + 1)].Text)
        {
            tail++;
        }
        int rows = own.Count - head - tail;
        int columns = other.Count - head - tail;
        var pairs = Enumerable.Range(0, head).Select(place => (place, place)).ToList();

        // Of equal tokens the first is taken, as a value may spell the word before it: invalid user user.
        int Cost(int i, int j) =>
            own[head + i].Text == other[head + j].Text ? i + j - (OfWeight * (int)own[head + i].AnchorWeight) : 1;
        pairs.AddRange(
            ItemGrid
                .Pairs(Math.Min(rows, MostAligned), Math.Min(columns, MostAligned), Cost, gap: 0, work)
                .Select(pair => (head + pair.First, head + pair.Second))
        );
        pairs.AddRange(Enumerable.Range(0, tail).Select(place => (head + rows + place, head + columns + place)));
        return pairs;
    }

    private void Widen(Gap token, Gap after) =>
        Anchors[^1] = Anchors[^1] with { After = Anchors[^1].After.Across(token, after) };

    /// <summary>Quoted text stays as it is only if it is one word.</summary>
    private void AddQuoted(ReadOnlySpan<char> text, bool varies)
    {
        const Holds Anything = Holds.Text | Holds.FreeText | Holds.State | Holds.NoFinalDigit | Holds.OtherThanStatus;
        if (varies || text.ToString().Any(char.IsWhiteSpace))
        {
            Widen(Gap.Tight with { Holds = Anything, Marks = ~Gap.MarkBit('"') }, Gap.Tight);
        }
        else if (!text.IsEmpty)
        {
            Anchors.Add(new Anchor(text.ToString(), AnchorWeight.Value, Holds.NoFinalDigit | Holds.State, Gap.Tight));
        }
    }
}
