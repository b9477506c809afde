namespace MsaTools.Text.Templates;

/// <summary>Why a run of a line is not compared letter by letter.</summary>
/// <remarks>Each stands for itself in a key. They are noncharacters, which Unicode sets aside for such use.</remarks>
internal enum SlotKind : ushort
{
    None = 0,
    WithDigit = '\uFDD0',
    Text = '\uFDD1',
    Quoted = '\uFDD2',

    /// <summary>A number that means success, if it is a status at all.</summary>
    Success = '\uFDD3',

    /// <summary>A number that means failure, if it is a status at all. Its digits stay in the key.</summary>
    Failure = '\uFDD4',

    /// <summary>A run that is never a value. It stays in the key.</summary>
    Kept = '\uFDD5',

    /// <summary>A count of faults that is zero, or a state that is false; and one that is not.</summary>
    Clear = '\uFDD6',
    Set = '\uFDD7',
}

/// <summary>A run of a line that holds a value, or is kept from being one.</summary>
internal struct Slot(int start, int end, SlotKind kind)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly SlotKind Kind = kind;

    /// <summary>How many of its first characters all lines have.</summary>
    public int Common = end - start;
    public bool Varies;
}

/// <summary>
/// Lines that are the same but for their plain values: the first of them, and where the others differ.
/// </summary>
internal sealed class LineShape(string line, string example, Slot[] slots, List<int> numbers)
{
    /// <summary>The first line, without blanks at its ends.</summary>
    public string Line { get; } = line;

    /// <summary>That line as it came, with any that continue it.</summary>
    public string Example { get; } = example;

    public Slot[] Slots { get; } = slots;

    public List<int> Numbers { get; } = numbers;

    public Noise Noise { get; set; }

    /// <summary>For an example from a baseline: its kind, and the lines that it stands for.</summary>
    public (KnownKind Kind, long Lines)? Baseline { get; init; }

    public long Lines => Baseline?.Lines ?? Numbers.Count;

    /// <summary>Once it is read: how it went, and how many words its message has.</summary>
    public Outcome Outcome { get; set; }

    public int Length { get; set; }

    [MethodImpl(Jit.Inline)]
    public void Add(ReadOnlySpan<char> other, ReadOnlySpan<Slot> others, int otherNumber)
    {
        Numbers.Add(otherNumber);
        Compare(other, others);
    }

    /// <summary>Takes in later lines of the same shape.</summary>
    public void Add(LineShape other)
    {
        Numbers.AddRange(other.Numbers);
        Noise = Noise > other.Noise ? Noise : other.Noise;
        Compare(other.Line, other.Slots);
    }

    [MethodImpl(Jit.Inline)]
    private void Compare(ReadOnlySpan<char> other, ReadOnlySpan<Slot> others)
    {
        for (int place = 0; place < others.Length; place++)
        {
            ref var slot = ref Slots[place];
            var theirs = others[place];
            if (slot.Common > 0 || !slot.Varies)
            {
                int common = Line.AsSpan(slot.Start, slot.Common)
                    .CommonPrefixLength(other.Slice(theirs.Start, theirs.Common));
                slot.Varies |= theirs.Varies || common < theirs.End - theirs.Start || common < slot.End - slot.Start;

                // Only a label such as "node-" is of use once the values differ.
                slot.Common = slot.Varies && common > 0 && !char.IsLetter(Line[slot.Start]) ? 0 : common;
            }
        }
    }
}
