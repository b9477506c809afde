using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Whether there is a blank at some place: in every line, in none, or in some.</summary>
[Flags]
internal enum Spacing : byte
{
    Blank = 1,
    Tight = 2,
    Mixed = Blank | Tight,
}

/// <summary>What some lines hold in a gap.</summary>
[Flags]
internal enum Holds : byte
{
    /// <summary>Blanks at most.</summary>
    Nothing = 1,
    Text = 2,
    PlainWord = 4,
    State = 8,

    /// <summary>A text whose last word has no digit.</summary>
    NoFinalDigit = 16,

    /// <summary>A text with any number of blanks.</summary>
    FreeText = 32,

    /// <summary>A text that starts with the line's status, or one that does not.</summary>
    Status = 64,
    OtherThanStatus = 128,
}

/// <summary>What the lines of a kind have between two tokens that they all share.</summary>
/// <param name="Holds">All that was seen there.</param>
/// <param name="Lead">At its start.</param>
/// <param name="Trail">At its end.</param>
/// <param name="FewestBlanks">Runs of blanks, with those at its ends.</param>
/// <param name="MostBlanks">Likewise.</param>
/// <param name="Marks">One bit for each of <see cref="Characters.AsciiMarks"/> that was seen there.</param>
internal readonly record struct Gap(
    Holds Holds,
    Spacing Lead,
    Spacing Trail,
    int FewestBlanks,
    int MostBlanks,
    int Marks
)
{
    public static readonly Gap Tight = new(Holds.Nothing, Spacing.Tight, Spacing.Tight, 0, 0, 0);
    public static readonly Gap Blank = new(Holds.Nothing, Spacing.Blank, Spacing.Blank, 1, 1, 0);

    public bool HasText => Has(Holds.Text);

    /// <summary>A token's text, which has no blank.</summary>
    public static Gap Of(ReadOnlySpan<char> text, Holds holds)
    {
        int marks = 0;
        foreach (char symbol in text)
        {
            marks |= MarkBit(symbol);
        }
        holds |= Holds.Text | ((holds & Holds.Status) == 0 ? Holds.OtherThanStatus : 0);
        return new Gap(holds, Spacing.Tight, Spacing.Tight, 0, 0, marks);
    }

    public static int MarkBit(char symbol) =>
        Characters.Of(symbol) == Traits.Mark && Characters.AsciiMarks.IndexOf(symbol) is >= 0 and int bit
            ? 1 << bit
            : 0;

    public bool Has(Holds holds) => (Holds & holds) != 0;

    /// <summary>What some lines have here, or what others have.</summary>
    public Gap Or(Gap other) =>
        new(
            Holds | other.Holds,
            Lead | other.Lead,
            Trail | other.Trail,
            Math.Min(FewestBlanks, other.FewestBlanks),
            Math.Max(MostBlanks, other.MostBlanks),
            Marks | other.Marks
        );

    /// <summary>This gap, then a token, and then the gap after that.</summary>
    public Gap Across(Gap token, Gap after)
    {
        const Holds OfStart = Holds.Status | Holds.OtherThanStatus;
        var ending = (after.Has(Holds.Nothing) ? token.Holds | after.Holds : after.Holds) & Holds.NoFinalDigit;
        var starting = (Has(Holds.Nothing) ? Holds | token.Holds : Holds) & OfStart;
        return new Gap(
            ((Holds | token.Holds | after.Holds) & ~(Holds.Nothing | Holds.NoFinalDigit | OfStart)) | starting | ending,
            Lead,
            after.Trail,
            FewestBlanks + after.FewestBlanks,
            MostBlanks + after.MostBlanks,
            Marks | token.Marks | after.Marks
        );
    }
}
