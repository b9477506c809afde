namespace MsaTools.IO.Rendering;

/// <summary>The cells of a terminal that a default view may fill.</summary>
internal readonly record struct Screen(int Width, int Height)
{
    /// <summary>The lines that a text takes once it is wrapped.</summary>
    public int LinesOf(string text) => Math.Max(1, Numbers.DivideUp(TerminalView.CellWidth(text), Width));
}
