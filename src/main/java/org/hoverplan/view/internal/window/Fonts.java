package org.hoverplan.view.internal.window;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoverplan.view.internal.hud.Pen;
import org.hoverplan.view.internal.scene.Textures;

/** Turns a system font into the kind that Lemur draws, for one screen density. */
final class Fonts {
  /** Glyphs are painted this much finer than the screen, as Lemur puts text between pixels. */
  private static final int OVERSAMPLING = 2;

  private static final int COLUMNS = 32;
  private static final int PAD = 3;

  private Fonts() {}

  /** Has Latin-1 and the characters of {@code more}. Use it at the font's size times the scale. */
  static BitmapFont of(AssetManager assets, Font font, double scale, String more) {
    int size = (int) Math.round(font.getSize2D() * scale * OVERSAMPLING);
    Font large = font.deriveFont((float) size);
    int[] codes =
        IntStream.concat(IntStream.range(' ', 256), more.chars())
            .filter(code -> !Character.isISOControl(code))
            .distinct()
            .toArray();
    int lineHeight = (int) Math.round(1.3 * size);
    int cell = lineHeight + 2 * PAD;
    BitmapCharacterSet set = new BitmapCharacterSet();
    set.setRenderedSize(size);
    set.setLineHeight(lineHeight);
    set.setBase(size);
    set.setWidth(COLUMNS * cell);
    set.setHeight((codes.length / COLUMNS + 1) * cell);
    BufferedImage atlas =
        Pen.paint(
            set.getWidth(),
            set.getHeight(),
            1,
            pen -> {
              for (int i = 0; i < codes.length; i++) {
                int x = i % COLUMNS * cell + PAD;
                int y = i / COLUMNS * cell + PAD;
                String glyph = Character.toString(codes[i]);
                pen.text(glyph, large, Color.WHITE, x, y + size);
                set.addCharacter(
                    codes[i], character(codes[i], x, y, Pen.width(glyph, large), lineHeight));
              }
            });
    Material page = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    page.setTexture("ColorMap", Textures.of(whitened(atlas)));
    page.setBoolean("VertexColor", true);
    page.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    BitmapFont result = new BitmapFont();
    result.setCharSet(set);
    result.setPages(new Material[] {page});
    return result;
  }

  /** Makes the clear pixels white too, so that filtering leaves no dark fringe. */
  static BufferedImage whitened(BufferedImage image) {
    int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.setAll(argb, pixel -> argb[pixel] | 0xffffff);
    return image;
  }

  private static BitmapCharacter character(int code, int x, int y, double advance, int height) {
    BitmapCharacter character = new BitmapCharacter((char) code);
    character.setX(x);
    character.setY(y);
    character.setWidth((int) Math.ceil(advance) + 1);
    character.setHeight(height);
    character.setXAdvance((int) Math.round(advance));
    return character;
  }
}
