namespace MsaTools.Model.Alignments;

/// <summary>Some rows of a set, by their numbers there, and how they align with each other.</summary>
internal sealed record AlignedGroup(int[] Rows, Layout Layout)
{
    public static AlignedGroup Single(int row, int length) => new([row], Layout.Single(length));

    /// <summary>These rows and some single ones, from a layout whose first row stands for this one's columns.</summary>
    public AlignedGroup Beside(IEnumerable<AlignedGroup> singles, Layout room) =>
        new([.. Rows, .. singles.Select(single => single.Rows[0])], Layout.Beside(room));

    /// <summary>The rows of both, with their columns aligned as the two rows of the path are.</summary>
    public AlignedGroup Join(AlignedGroup other, Layout path) =>
        new([.. Rows, .. other.Rows], Layout.Join(Layout, other.Layout, path));
}
