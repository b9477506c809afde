using System.Text;

namespace MsaTools.IO.Rendering;

/// <summary>
/// Fits the signs of the views to an encoding that lacks some, such as the OEM code page of a Windows pipe.
/// </summary>
internal static class CodePage
{
    private const string Signs = "·…→∅∙⏎─│┌└┘├┤░◌";
    private const string StandIns = ".~>0.$-|+++++:o";

    /// <summary>
    /// Each sign that would become a question mark gives way to one of ASCII, so that columns stay in line.
    /// </summary>
    public static string Fit(string text, Encoding encoding)
    {
        foreach (var (sign, standIn) in Signs.Zip(StandIns))
        {
            if (text.Contains(sign) && encoding.GetString(encoding.GetBytes($"{sign}")) != $"{sign}")
            {
                text = text.Replace(sign, standIn);
            }
        }
        return text;
    }
}
